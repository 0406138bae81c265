import { COMPARISONS } from './operators';
import { compare, isError, toBoolean, toNumber, type Value } from './values';

type Test = (value: Value) => boolean;

/** Equality as MATCH sees it: the types must agree, and text may hold `*`, `?` and the escape `~`. */
export function sameAs(wanted: Value): Test {
  if (isError(wanted)) return (value) => isError(value) && value.error === wanted.error;
  if (typeof wanted !== 'string') return (value) => value === wanted;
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
  return (value) => typeof value === typeof wanted && !isError(value) && holds(compare(value, wanted));
}

/** Only this condition also accepts a number that is stored as text. */
function equalTo(wanted: Value): Test {
  if (typeof wanted !== 'number') return sameAs(wanted);
  return (value) => (typeof value === 'string' ? toNumber(value) : value) === wanted;
}

function asTyped(text: string): Value {
  if (text === '') return undefined;
  if (/^#(N\/A|DIV\/0!|NUM!|REF!|VALUE!|NAME\?|NULL!)$/i.test(text)) return { error: text.toUpperCase() };
  return [toNumber(text), toBoolean(text)].find((value) => !isError(value)) ?? text;
}
