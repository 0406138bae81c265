/** Excel for Mac is reported to cut an error's message off after about this many characters. */
const LONGEST = 255;
const MORE = 'The pane’s Plant tab says more.';
const LAST_SENTENCE = /^(.*[.?] )([A-Z](?:[^"]|"[^"]*")*)$/;
/** A choice of settings that has the same heading as the one before it. */
const SAME_HEADING = /(?<kept>settings \{("[^"]*"),[^}]*\})(?<rest>(?: or settings \{\2,[^}]*\})+)/g;
const LAST_CHOICE = / or (?:settings )?\{[^}]*\}(?: or the like)?\.$/;

/**
 * A message that every Excel shows whole. Each line is one matter, with its cause first and its remedy last.
 * The first is always told, and the others as far as they fit.
 */
export function shortMessage(message: string): string {
  if (message.length <= LONGEST) return message.replaceAll('\n', ' ');
  const [first = '', ...others] = message.split('\n').map(withoutRepeats);
  let told = fitted(first);
  let isWhole = told === first;
  for (const matter of others) {
    if (told.length + matter.length < LONGEST) told += ` ${matter}`;
    else isWhole = false;
  }
  return !isWhole && others.length > 0 && told.length + MORE.length < LONGEST ? `${told} ${MORE}` : told;
}

function withoutRepeats(matter: string): string {
  return matter.replace(
    SAME_HEADING,
    (_, kept: string, heading: string, rest: string) =>
      kept + rest.replaceAll(`settings {${heading},`, '{…,'),
  );
}

/** Gives up further choices first, and then the end of the cause. */
function fitted(matter: string): string {
  let text = matter;
  while (text.length > LONGEST && LAST_CHOICE.test(text)) text = text.replace(LAST_CHOICE, ' or the like.');
  if (text.length <= LONGEST) return text;
  const [, cause = text, last = ''] = LAST_SENTENCE.exec(text) ?? [];
  const remedy = clipped(last, Math.max(LONGEST - cause.length, Math.floor((2 * LONGEST) / 3)));
  return `${clipped(cause.trim(), LONGEST - remedy.length - 1)} ${remedy}`.trim();
}

/** Ends after a word, where there is one. */
function clipped(text: string, length: number): string {
  return text.length <= length
    ? text
    : `${text.slice(0, length - 1).replace(/\s\S{0,20}$|[\ud800-\udbff]$/, '')}…`;
}
