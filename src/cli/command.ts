import { parseArgs } from 'node:util';
import { EpqError, quote } from '../model/errors';
import type { Model } from '../model/inputs';
import { readModel } from '../model/rules';
import { fromPercent, parseNumber } from '../tables/numbers';

export interface Command {
  name: string;
  /** Its line in the list of commands. */
  summary: string;
  /** What its own help adds to the summary. */
  details?: string;
  /** Arguments that work as they stand, in the package's folder. */
  example: string;
  /** What the one argument without a flag is called, if the command takes one. In brackets, it may be left out. */
  operand?: string;
  /** Whether there may be more than one of them. */
  takesSeveral?: boolean;
  flags: Flag[];
  run(given: Given): void | Promise<void>;
}

export interface Flag {
  name: string;
  help: string;
  required?: boolean;
  /** A switch takes no value. */
  isSwitch?: boolean;
  /** Whether it may be given several times. */
  repeats?: boolean;
}

export interface Given {
  /** The first of `operands`. */
  operand: string;
  operands: string[];
  /** A switch that is present has the value "". */
  flags: Partial<Record<string, string>>;
  /** The values of the flags that repeat. */
  lists: Partial<Record<string, string[]>>;
}

export function readArguments(command: Command, args: string[]): Given {
  const options = Object.fromEntries(
    command.flags.map(({ name, isSwitch }) => [name, { type: isSwitch ? 'boolean' : 'string' } as const]),
  );
  // Not strict, because strict parsing refuses a negative number before we can say what is wrong with it.
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  const help = `See "epq ${command.name} --help".`;

  const flags: Given['flags'] = {};
  const lists: Given['lists'] = {};
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const flag = command.flags.find(({ name }) => name === token.name);
    if (!flag) throw new EpqError(`There is no flag ${token.rawName}. ${help}`);
    if (flag.name in flags) throw new EpqError(`${token.rawName} is given twice. Give it once.`);
    if (!flag.isSwitch && (!token.value || token.value.startsWith('--'))) {
      throw new EpqError(`${token.rawName} needs a value: ${flag.help}.`);
    }
    if (flag.repeats) (lists[flag.name] ??= []).push(token.value ?? '');
    else flags[flag.name] = token.value ?? '';
  }

  const missing = command.flags.find(({ name, required }) => required && !(name in flags));
  if (missing) throw new EpqError(`--${missing.name} is missing: ${missing.help}.`);
  const [operand = '', extra] = command.operand ? positionals : ['', ...positionals];
  if (extra !== undefined && !command.takesSeveral)
    throw new EpqError(`${quote(extra)} is not expected here. ${help}`);
  if (command.operand && !command.operand.startsWith('[') && !operand)
    throw new EpqError(`${command.operand} is missing. ${help}`);
  return { operand, operands: positionals, flags, lists };
}

/** A flag's number. A point is always a decimal point, as is usual in a shell. */
export function numberFlag({ flags }: Given, name: string, percentAllowed = false): number | undefined {
  const text = flags[name];
  if (text === undefined) return undefined;
  const parsed = parseNumber(text, text.includes(',') ? undefined : '.');
  if (parsed.kind === 'ambiguous') {
    throw new EpqError(
      `--${name} is ${quote(text)}, which can be read in two ways. Write ${parsed.grouped} or ${parsed.decimal}.`,
    );
  }
  if (parsed.kind === 'invalid' || (parsed.percent && !percentAllowed)) {
    throw new EpqError(`--${name} is ${quote(text)}. Give a plain number, such as 12.5.`);
  }
  return parsed.percent ? fromPercent(parsed.value) : parsed.value;
}

export function choiceFlag<Choice extends string>(
  { flags }: Given,
  name: string,
  choices: readonly Choice[],
): Choice | undefined {
  const text = flags[name];
  const choice = choices.find((candidate) => candidate === text?.toLowerCase());
  if (text !== undefined && !choice)
    throw new EpqError(`--${name} is ${quote(text)}. Use one of: ${choices.join(', ')}.`);
  return choice;
}

export const MODEL: Flag = {
  name: 'model',
  help: 'paper (default), or exact, in which decay also drains the stock',
};

export function modelFlag({ flags }: Given): Model {
  return readModel(flags.model ?? 'paper');
}

export function flagName({ name }: { name: string }): string {
  return name.replaceAll('_', '-');
}
