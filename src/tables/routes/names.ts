/** Names of lines, lists of names in a cell, and the marks that say whether a line can make an item. */
import { nameKey } from '../../model/names';
import type { Findings } from '../../plant/findings';
import { CELL, wordsOf } from '../holidays/words';
import type { HeadedColumn } from '../layout/columns';
import { cellSays } from '../words/dictionary';

export const LINE_WORD =
  '(?:lines?|machines?|work ?cent(?:er|re)s?|resources?|press|linien?|maschinen?|anlagen?|arbeitsplatz|lineas?|maquinas?|lignes?|linhas?)';
const LINE_NAME = new RegExp(
  `^(?:(?:${LINE_WORD}|plant|filler|packer|mixer|oven|extruder|cell|cnc)(?: ?\\d+[a-z]?| [a-z]{1,2})|(?:l|ln|mc|wc) ?\\d+[a-z]?)$`,
);
const ABLE = /^(?:ok|able|capable|allowed|eligible|active|preferred|primary|alternate|alternative|backup)$/;
const UNABLE = /^(?:not? \w+|unable|incapable|inactive|blocked|gesperrt)$/;

export function looksLikeLine(name: string): boolean {
  return LINE_NAME.test(wordsOf(name));
}

/** A name that is known stays whole. A slash or a space parts only names that are known, or look like lines. */
export function namesListed(text: string, isKnown: (name: string) => boolean): string[] {
  if (isKnown(text)) return [text];
  const split = (whole: string, at: RegExp): string[] =>
    whole
      .split(at)
      .map((part) => part.replace(/^[\s["']+|[\s\]"']+$/g, ''))
      .filter(Boolean);
  const parts = split(text, /[,;|\n]/).flatMap((part) => {
    if (isKnown(part)) return part;
    const ways = [/[/+&]|\s(?:or|and|oder|und|ou|et|[oye])\s/i, /\s/].map((at) => split(part, at));
    return ways.find((names) => names.every((name) => isKnown(name) || looksLikeLine(name))) ?? part;
  });
  return [...new Set(parts)];
}

/** Whether a cell says yes or no. An empty one says no, and a figure other than 0 and 1 says neither. */
export function markIn(text: string): boolean | undefined {
  if (/^[●•■√☑✅*+]/u.test(text) && text.length < 3) return true;
  if (/^[01][.,]0+$/.test(text)) return text.startsWith('1');
  const words = wordsOf(text);
  if (/\d/.test(text) && words !== text) return undefined;
  if (CELL.yes.test(words) || ABLE.test(words)) return true;
  return !words || CELL.no.test(words) || UNABLE.test(words) || cellSays('nothing', text) ? false : undefined;
}

/** A dash or "n/a" names none. A list is split even where an item table has it as one line. */
export function linesListed(text: string, isKnown: (name: string) => boolean = () => false): string[] {
  if (!wordsOf(text) || cellSays('nothing', text)) return [];
  return namesListed(text, (name) =>
    looksLikeLine(name) ? !/[,;|/]/.test(name) : name !== text && isKnown(name),
  );
}

const PLURAL =
  /\b(?:lines|machines|presses|resources|cent(?:er|re)s|stations|linien|maschinen|anlagen|arbeitsplatze|lineas|maquinas|lignes|linhas)\b/;

/**
 * Reads the cells of a column of lines. One is a list if the heading is plural, or one of its parts stands alone
 * among `texts` or elsewhere. Otherwise it is one name, as "Mixer, hall 2" is.
 */
export function lineLists(
  column: HeadedColumn | undefined,
  texts: string[],
  isElsewhere: (name: string) => boolean,
  findings: Findings,
): (text: string) => string[] {
  const alone = new Set(texts.map(nameKey));
  const isKnown = (name: string): boolean => isElsewhere(name) || alone.has(nameKey(name));
  const isPlural = PLURAL.test(wordsOf(`${column?.heading} ${column?.readAs}`));
  const said = new Set<boolean>();
  const listIn = (text: string): string[] => {
    const names = linesListed(text, isKnown);
    if (names.length < 2) return names.length > 0 ? [text] : [];
    const isList = isPlural || names.some(isKnown);
    if (!said.has(isList))
      if (isList)
        findings.say(`A cell such as "${text}" is read as a list of lines, any of which can make the item.`);
      else
        findings.warn(
          `"${text}" is taken as one line. If it lists several, have the column read as "Lines".`,
          ...(column ? [{ kind: 'column', heading: column.heading, readAs: 'Lines' } as const] : []),
        );
    said.add(isList);
    return isList ? names : [text];
  };
  const lists = new Map([...new Set(texts)].map((text) => [text, listIn(text)]));
  return (text) => lists.get(text) ?? [];
}
