import { scalar, type Expression, type SheetFunction } from './expression';
import { isError, toText, type Value } from './values';

export const TEXT: Record<string, SheetFunction> = {
  TRIM: ofTexts(1, (text) => text && text.replace(/ +/g, ' ').replace(/^ | $/g, '')),
  SUBSTITUTE: ofTexts(3, (text, old, replacement) =>
    old && text.includes(old) ? text.split(old).join(replacement) : text,
  ),
  HYPERLINK: ofTexts(2, (_target, label) => label),
  LEN: ofTexts(1, (text) => text.length),
  EXACT: ofTexts(2, (first, second) => first === second),
};

function ofTexts(count: number, operation: (...texts: string[]) => Value): SheetFunction {
  return {
    takes: [count, count],
    compile: (_grid, ...inputs: Expression[]) =>
      scalar((row) => {
        const texts: string[] = [];
        for (const input of inputs) {
          const value = input.value(row);
          if (isError(value)) return value;
          texts.push(toText(value));
        }
        return operation(...texts);
      }),
  };
}
