/** Why a column has its meaning or none, and whether that is sure. */
import { COLUMNS, holdsNumbers } from '../columns';
import { wordsOf } from '../holidays/words';
import type { HeadedColumn } from '../layout/columns';
import { ASIDE } from '../read/columns';
import { kindOf, WEIGHT, type Pairing } from '../read/evidence';
import type { Table } from '../read/table';
import type { ColumnReading, RoleName, Verdict } from '../reading';
import { inOurWords, KEY, unitInHeading } from '../roles/meanings';
import type { Role } from '../roles/role';
import { looksLikeLine } from '../routes/names';
import { headingKey } from '../settings';
import { wordMeaningsOf } from '../words/dictionary';
import { isBesideThePoint, looksLikeLimit } from './relevance';

export const TOLD = { isSure: true, isTold: true, why: 'You said so.' };
/** Any figure, date or mark in these may change what is due or what is there. */
const EVERY_COLUMN_COUNTS: RoleName[] = ['orders', 'forecast', 'stock', 'firm'];

export type Meant = Pick<ColumnReading, 'meaning' | 'unit'> & Verdict;

export function split(meaning: string): Pick<ColumnReading, 'meaning' | 'unit'> {
  return { meaning: meaning.replace(ASIDE, '').trim(), unit: ASIDE.exec(meaning)?.[1] };
}

export function ofPairing(pairing: Pairing, role: Role, table: Table): Meant {
  const { key, column, basis, why, isShared } = pairing;
  const declared = role.columns[key]!;
  const own = declared.isFigure ? unitInHeading(column.readAs ?? column.heading, declared) : undefined;
  const unit = (column.readAs && split(column.readAs).unit) || (declared.isDate && column.dates) || own;
  const meant = {
    meaning: (basis !== 'told' && declared.shownAs) || declared.label,
    unit: declared.isDate || declared.units ? unit : undefined,
  };
  if (basis === 'told') return { ...meant, ...TOLD };

  const { chosen, all } = table.match(role.columns);
  const isFree = (other: HeadedColumn): boolean => !chosen.some((each) => each.column === other);
  const isOurHeading = headingKey(column.heading.replace(ASIDE, '')) === headingKey(declared.label);
  const rival = all.find(
    (other) =>
      other.key === key &&
      isFree(other.column) &&
      !isOurHeading &&
      (kindOf(declared)
        ? other.weight > WEIGHT.values
        : other.weight > pairing.weight - 1 && basis !== 'key'),
  );
  const isOnlyFit = table.candidatesFor(role.columns, key).every(({ heading }) => isBesideThePoint(heading));
  const isSure =
    basis === 'part' || basis === 'last' || basis === 'values'
      ? (isShared ?? (declared.side ? basis === 'part' : kindOf(declared) !== undefined && isOnlyFit))
      : basis !== 'cells' && basis !== 'misfit';
  const unused = declared.isUnused ? ' No plan uses it yet.' : '';
  return {
    ...meant,
    isSure: isSure && !rival,
    why: why + (rival ? ` "${rival.column.heading}" could be it too.` : '') + unused,
  };
}

export function ofUnused(column: HeadedColumn, role: Role, table: Table, isInTable: boolean): Meant {
  const unused = (isSure: boolean, why: string): Meant => ({ meaning: '', isSure, why });
  const { heading, key, perhaps } = column;
  const { values, kinds } = isInTable ? table.profileOf(column) : { values: [''], kinds: [] };
  if (values.length === 0) return unused(true, 'It is empty.');
  if (looksLikeLimit(heading)) return unused(false, 'It looks like a limit, but none that we know.');
  const near = table.match(role.columns).all.find((each) => each.column.index === column.index);
  const label = near
    ? role.columns[near.key]?.label
    : role.figures?.some((own) => own === (key ?? perhaps))
      ? COLUMNS[(key ?? perhaps)!].label
      : undefined;
  if (near && !kindOf(role.columns[near.key]!))
    return unused(near.basis !== 'values', `Another column names the ${label?.toLowerCase()} better.`);
  if (label && !(key === 'unitCost' && role.name === 'items')) return unused(false, `It could be ${label}.`);
  if (key === 'item' && !role.columns.item) return unused(true, 'It is only a name.');
  const lacksLine =
    role.columns.line && !table.match(role.columns).chosen.some((each) => each.key === 'line');
  if (lacksLine && isInTable && values.every(looksLikeLine)) return unused(false, 'It could be Line.');
  if (isBesideThePoint(heading)) return unused(true, 'It has no bearing on a plan.');
  const hasKnownWord = wordsOf(heading)
    .split(' ')
    .some((word) => word.length > 2 && wordMeaningsOf(word)?.some((terms) => !terms.includes('filler')));
  const isText = kinds.every((kind) => kind === 'text');
  const matters = isText
    ? hasKnownWord && role.name !== 'orders'
    : EVERY_COLUMN_COUNTS.includes(role.name) || hasKnownWord || kinds.includes('flag');
  return matters
    ? unused(false, 'We do not know its heading, and it may matter.')
    : unused(true, 'Its heading is none that we know.');
}

/** A figure of an item, or a column that the reader of the records found by itself. */
export function ofFound(column: HeadedColumn, figures: Role['figures'], table: Table): Meant | undefined {
  const { key, index, readAs } = column;
  const found = table.foundAs.get(index);
  const isFigure =
    holdsNumbers(key) && figures?.includes(key) && (found ?? COLUMNS[key].label) === COLUMNS[key].label;
  const words = isFigure ? inOurWords({ ...column, key }) : found && split(found);
  if (!words) return undefined;
  if (readAs !== undefined) return { ...words, ...TOLD };

  const isDates = (each: HeadedColumn): boolean => table.profileOf(each).kinds.includes('date');
  const rival = table.headings.all.find(
    (other) =>
      !(other.index === index || other.readAs || other.history || table.foundAs.has(other.index)) &&
      (isFigure ? other.key === key : found === 'Period' && isDates(column) && isDates(other)),
  );
  const why =
    found === KEY
      ? 'Names in other tables go by it.'
      : isFigure
        ? 'Its heading says so.'
        : 'Its heading or its cells say so.';
  return { ...words, isSure: !rival, why: rival ? `${why} "${rival.heading}" could be it too.` : why };
}
