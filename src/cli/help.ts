import type { Command } from './command';

/** The columns of the narrowest usual terminal. */
const WIDTH = 80;

/** What `epq --help` prints. */
export function overview(commands: Command[]): string {
  return [
    'Usage: epq COMMAND [flags]',
    `Commands:\n${listing(commands.map(({ name, summary }) => [name, summary]))}`,
    '"epq COMMAND --help" gives its flags and an example.\n"epq --version" gives the version.',
  ].join('\n\n');
}

/** What `epq COMMAND --help` prints. The example stays on one line, so that any shell takes it. */
export function commandHelp(command: Command): string {
  const { name, summary, details = '', example, operand, takesSeveral, flags } = command;
  const operands = operand ? ` ${operand}${takesSeveral ? '…' : ''}` : '';
  const rows = flags.map((flag): Row => [`--${flag.name}`, flag.help + (flag.required ? ' (required)' : '')]);
  const where = example.includes('examples/') ? ', from the package’s folder' : '';
  return [
    `Usage: epq ${name}${operands}${rows.length > 0 ? ' [flags]' : ''}`,
    wrap(`${summary}. ${details}`, WIDTH).join('\n'),
    ...(rows.length > 0 ? [`Flags:\n${listing(rows)}`] : []),
    `Example${where}:\n  epq ${name} ${example}`,
  ].join('\n\n');
}

type Row = [term: string, meaning: string];

function listing(rows: Row[]): string {
  const indent = Math.max(...rows.map(([term]) => term.length)) + 4;
  return rows
    .flatMap(([term, meaning]) =>
      wrap(meaning, WIDTH - indent).map(
        (line, index) => (index === 0 ? `  ${term}` : '').padEnd(indent) + line,
      ),
    )
    .join('\n');
}

function wrap(text: string, width: number): string[] {
  return text.match(new RegExp(`\\S.{0,${width - 1}}(?= |$)|\\S+`, 'g'))?.map((line) => line.trimEnd()) ?? [];
}
