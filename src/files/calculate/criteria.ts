import { COMPARISONS } from './operators';
import { compare, isError, toBoolean, toNumber, type Value } from './values';

export interface Test {
  (value: Value): boolean;
  /** Where only one value passes, so that it can be looked up. */
  only?: Value;
}

function forOnly(only: Value, test: Test): Test {
  test.only = only;
  return test;
}

/** Equality as MATCH sees it: the types must agree, and text may hold `*`, `?` and the escape `~`. */
export function sameAs(wanted: Value): Test {
  if (isError(wanted)) return (value) => isError(value) && value.error === wanted.error;
  if (typeof wanted !== 'string') return forOnly(wanted, (value) => value === wanted);
  if (!/[*?~]/.test(wanted)) {
    const lower = wanted.toLowerCase();
    return forOnly(
      wanted,
      (value) => value === wanted || (typeof value === 'string' && value.toLowerCase() === lower),
    );
  }
  const source = wanted.replace(/~([*?~])|[^\w\s]/g, (character, escaped?: string) => {
    if (character === '*') return '.*';
    if (character === '?') return '.';
    return `\\${escaped ?? character}`;
  });
  const pattern = new RegExp(`^${source}$`, 'is');
  return (value) => typeof value === 'string' && pattern.test(value);
}

/** The condition of COUNTIF and SUMIF, such as `5`, `">=5"`, `"<>"` or `"Check*"`. */
export function meeting(criterion: Value): Test {
  if (typeof criterion !== 'string') return equalTo(criterion ?? 0);
  if (criterion === '') return (value) => value === undefined || value === '';
  const [, operator = '=', text = ''] = /^(<=|>=|<>|<|>|=)?(.*)$/s.exec(criterion) ?? [];
  const wanted = asTyped(text);
  if (operator === '=') return equalTo(wanted);
  if (operator === '<>') {
    const same = sameAs(wanted);
    return (value) => !same(value);
  }
  const holds = COMPARISONS[operator];
  if (!holds || wanted === undefined || isError(wanted)) return () => false;
  if (typeof wanted === 'number') {
    const [ifBelow, ifEqual, ifAbove] = [holds(-1), holds(0), holds(1)];
    return (value) => {
      if (typeof value !== 'number') return false;
      const order = compare(value, wanted);
      return order < 0 ? ifBelow : order > 0 ? ifAbove : ifEqual;
    };
  }
  return (value) => typeof value === typeof wanted && !isError(value) && holds(compare(value, wanted));
}

/** Only this condition also accepts a number that is stored as text. */
function equalTo(wanted: Value): Test {
  if (typeof wanted !== 'number') return sameAs(wanted);
  return forOnly(wanted, (value) => (typeof value === 'string' ? toNumber(value) : value) === wanted);
}

function asTyped(text: string): Value {
  if (text === '') return undefined;
  if (/^#(N\/A|DIV\/0!|NUM!|REF!|VALUE!|NAME\?|NULL!)$/i.test(text)) return { error: text.toUpperCase() };
  return [toNumber(text), toBoolean(text)].find((value) => !isError(value)) ?? text;
}
