/** Cuts a list of holidays into blocks of rows under their headings, and leaves out its titles. */
import { quote } from '../../model/errors';
import type { Findings } from '../../plant/findings';
import { textOf, type Grid } from '../grid';
import { spansIn } from './spans';
import { CELL, HEADING, wordsOf } from './words';

export interface Row {
  /** As on the sheet. */
  number: number;
  texts: string[];
  /** From a row above that holds only a year. */
  year?: number;
}

export interface Block {
  headings: string[];
  rows: Row[];
}

export const YEAR = /\b(?:19|20)\d\d\b/;

export const spell = ({ texts }: Row): string => quote(texts.filter(Boolean).join(' '));

const holdsDate = (text: string): boolean => spansIn(text, 2000).spans.length > 0;

const { date, from, to, day, name, closed, open, line } = HEADING;
const TIMES = [date, from, to, day, new RegExp(`^${YEAR.source}$`)];

function countIn(texts: string[], patterns: RegExp[]): number {
  const isKnown = (words: string): boolean =>
    words.split(' ').length <= 4 && patterns.some((each) => each.test(words));
  return texts.map(wordsOf).filter(isKnown).length;
}

/** Once a list has begun, a row such as "Year end, to be decided" is one of its own, so more is asked. */
function isHeadings({ texts }: Row, hasBegun: boolean): boolean {
  if (texts.some((text) => /^\d\d?$/.test(text) || holdsDate(text) || spansIn(text).isBroken)) return false;
  const filled = texts.filter(Boolean);
  if (filled.some((text) => /^(?:dates?|datum|fecha|data)$/.test(wordsOf(text)))) return true;
  const known = countIn(filled, [...TIMES, name, closed, open, line]);
  return (
    filled.length > 1 &&
    (hasBegun
      ? (known === filled.length && countIn(filled, [date]) > 0) ||
        countIn(filled, [from]) * countIn(filled, [to]) > 0
      : known > 0)
  );
}

function isRecord({ texts }: Row): boolean {
  const text = texts.join(' ').trim();
  return /^\D/.test(text) && holdsDate(text) && CELL.recorded.test(wordsOf(spansIn(text).rest));
}

export function blocksOf({ rows: cells, top }: Grid, findings: Findings): Block[] {
  const rows = cells
    .map((row, index): Row => ({ number: top + index, texts: row.map(textOf) }))
    .filter(({ texts }) => texts.some((text) => text !== '' && text !== '0'));
  const passOver = (row: Row): void => {
    if (row.texts.some(holdsDate))
      findings.say(
        `Row ${row.number} of the holidays, ${spell(row)}, is read as a title, and is no day off.`,
      );
  };

  let block: Block = { headings: [], rows: [] };
  const blocks = [block];
  let year: number | undefined;
  let hasDates = false;
  // Headings of dates begin it too, and so does a date under other headings. One under none may be a title's.
  const hasBegun = (): boolean =>
    (block.headings.length > 1 && countIn(block.headings, TIMES) > 0) ||
    (hasDates && (blocks.length > 1 || block.rows.length > 2));
  for (const row of rows) {
    const whole = row.texts.join(' ').trim();
    if (/^(?:19|20)\d\d$/.test(whole)) year = Number(whole);
    else if (isRecord(row)) passOver(row);
    else if (isHeadings(row, hasBegun())) blocks.push((block = { headings: row.texts, rows: [] }));
    else {
      block.rows.push({ ...row, year });
      hasDates ||= row.texts.some(holdsDate);
    }
  }
  const [above] = blocks;
  // Several dates above the first headings are a list of their own.
  if (above && blocks.length > 1 && above.rows.filter(({ texts }) => texts.some(holdsDate)).length <= 2)
    above.rows.splice(0).forEach(passOver);
  return blocks;
}
