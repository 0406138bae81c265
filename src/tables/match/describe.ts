/** Says how a table and each of its columns was understood, and why. */
import { COLUMNS, holdsNumbers, SCHEDULE_ONLY, type ColumnKey } from '../columns';
import { textOf } from '../grid';
import { wordsOf } from '../holidays/words';
import type { ItemTable } from '../items';
import type { HeadedColumn } from '../layout/columns';
import { readPeriodLabels } from '../layout/dates';
import { ASIDE } from '../read/columns';
import { kindOf, WEIGHT, type Pairing } from '../read/evidence';
import type { Table } from '../read/table';
import type { ColumnReading, RoleName, Verdict } from '../reading';
import { FIGURES, inOurWords, meaningsOf, unitInHeading } from '../roles/meanings';
import type { Look, Role } from '../roles/role';
import { isList } from '../roles/routes';
import { findMatrix } from '../routes/matrix';
import { looksLikeLine } from '../routes/names';
import { headingKey, isIgnore } from '../settings';
import { wordMeaningsOf } from '../words/dictionary';
import type { Assigned } from './assigned';
import type { Proposal } from './beside-items';
import { isBesideThePoint, looksLikeLimit } from './relevance';

const EXAMPLES = 3;
const TOLD = { isSure: true, isTold: true, why: 'You said so.' };
/** Any figure, date or mark in these may change what is due or what is there. */
const EVERY_COLUMN_COUNTS: RoleName[] = ['orders', 'forecast', 'stock', 'firm'];
const MAY_BE_A_MATRIX: RoleName[] = [
  'forecast',
  'routes',
  'changeovers',
  'hours',
  'stock',
  'sales',
  'counts',
  'log',
];
/** These keep their meaning where the plan has no use for them. */
const KEPT: (ColumnKey | undefined)[] = ['family', 'line', 'onHand', 'unitName', ...SCHEDULE_ONLY];

type Meant = Pick<ColumnReading, 'meaning' | 'unit'> & Verdict;

/** What the reader of an item table made of it, which may have found its headings elsewhere. */
export interface AsItems {
  columns: ItemTable['columns'];
  examplesOf(index: number): string[];
  proposals: Proposal[];
}

function split(meaning: string): Pick<ColumnReading, 'meaning' | 'unit'> {
  return { meaning: meaning.replace(ASIDE, '').trim(), unit: ASIDE.exec(meaning)?.[1] };
}

function ofPairing(pairing: Pairing, role: Role, table: Table): Meant {
  const { key, column, basis, why, isShared } = pairing;
  const declared = role.columns[key]!;
  const own = declared.isFigure
    ? unitInHeading(column.readAs ?? column.heading, declared.key === 'setupTime' ? 'setupTime' : 'onHand')
    : undefined;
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
      ? (isShared ?? (kindOf(declared) !== undefined && isOnlyFit))
      : basis !== 'cells' && basis !== 'misfit';
  const unused = declared.isUnused ? ' No plan uses it yet.' : '';
  return {
    ...meant,
    isSure: isSure && !rival,
    why: why + (rival ? ` "${rival.column.heading}" could be it too.` : '') + unused,
  };
}

function ofUnused(column: HeadedColumn, role: Role, table: Table, isInTable: boolean): Meant {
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

function ofItemColumn(
  column: ItemTable['columns'][number],
  { columns, proposals }: AsItems,
  table: Table,
): Meant | undefined {
  const { key, named, heading, readAs, history, unknown, trait, perhaps } = column;
  const proposal = proposals.find((each) => each.heading === heading && each.readAs === readAs);
  const verdict = proposal ? { isSure: true, why: proposal.why } : readAs === undefined ? undefined : TOLD;
  if (readAs !== undefined && isIgnore(readAs))
    return (
      proposal && {
        meaning: '',
        ...verdict!,
        isSure: table.misnamed.some((each) => each.heading === heading && holdsNumbers(each.key)),
      }
    );
  if (!key && named === 'item')
    return { meaning: 'Description', isSure: true, why: 'Another column names the items.' };
  const hasRival = columns.some((other) => other !== column && other.key === named);
  const shown = key ?? (readAs !== undefined || (!hasRival && KEPT.includes(named)) ? named : undefined);
  if (!shown) return undefined;
  if (shown === 'demandRate' && (history ?? !named))
    return { meaning: 'Forecast', isSure: true, why: 'Its headings are periods.' };
  const words = holdsNumbers(shown)
    ? inOurWords({ ...column, key: shown })
    : { meaning: COLUMNS[shown].label };
  const told = verdict === TOLD ? split(readAs ?? '') : undefined;
  const isListed = meaningsOf('items').some(({ meaning }) => meaning === told?.meaning);
  if (verdict) return { ...words, ...(isListed && { meaning: told?.meaning ?? '' }), ...verdict };
  if (!named)
    return {
      ...words,
      isSure: table.sharedWith(column, 'item') !== undefined,
      why: 'No heading says so, and it is the first column of words.',
    };
  const isLoose =
    Boolean(unknown ?? perhaps) || trait === 'weak' || trait === 'sales' || trait === 'shrinkage';
  return {
    ...words,
    isSure: !isLoose,
    why: isLoose
      ? 'Its heading can mean that.'
      : `Its heading says so.${key ? '' : ' This plan has no use for it.'}`,
  };
}

/** The columns of a matrix, or of periods. */
function runIn(table: Table, role: Role, context: Look['context']): HeadedColumn[] {
  if (!MAY_BE_A_MATRIX.includes(role.name)) return [];
  const { all, texts } = table.headings;
  const isMatrix = role.name === 'routes' && !isList(table.headingsFor(role.columns), table);
  const matrix = isMatrix ? findMatrix(table, context, true) : undefined;
  if (matrix)
    return all.filter(({ index, readAs }) => !readAs && matrix.across.some((each) => each.index === index));
  const periods = readPeriodLabels(texts);
  const taken = table
    .match(role.columns)
    .chosen.filter(({ weight }) => weight > WEIGHT.part)
    .map(({ column }) => column);
  const isName = (heading: string): boolean =>
    [heading, heading.replace(ASIDE, '').trim()].some(
      (name) => context.isLabel(name) || context.isLine(name) || looksLikeLine(name),
    );
  const namesItsCells = ({ key, heading }: HeadedColumn): boolean =>
    key === 'line' && !/\d/.test(heading) && !context.isLine(heading);
  return all.filter(
    (column) =>
      column.readAs === undefined &&
      !taken.includes(column) &&
      (column.history ?? periods[column.index] ?? (!namesItsCells(column) && isName(column.heading))),
  );
}

export function columnsOf(
  { table, kind, role = kind, isSure }: Assigned,
  context: Look['context'],
  asItems?: AsItems,
): ColumnReading[] {
  const shown = kind ?? role;
  const run = shown ? runIn(table, shown, context) : [];
  const { chosen = [], all = [] } = shown ? table.match(shown.columns) : {};
  const own = (heading: string): HeadedColumn | undefined =>
    table.headings.all.find((column) => column.heading === heading);

  function meantBy(column: HeadedColumn): Meant {
    const read = asItems?.columns.find(({ heading }) => heading === column.heading);
    const { readAs = read?.readAs } = own(column.heading) ?? {};
    const pairing = chosen.find((each) => each.column.heading === column.heading);
    const isForOthers = pairing && shown?.columns[pairing.key]?.key === undefined;
    const asItem =
      asItems && read && !(isForOthers && pairing.weight >= WEIGHT.name - 1)
        ? ofItemColumn(read, asItems, table)
        : undefined;
    if (asItem) return asItem;
    if (readAs !== undefined && isIgnore(readAs)) return { meaning: '', ...TOLD };
    if (!shown) return { meaning: '', isSure, why: 'The table is not used.' };
    const isCorner = run.length > 0 && column.index < (run[0]?.index ?? 0);
    const isRowNames =
      isCorner && (pairing?.basis === 'misfit' || (pairing?.basis === 'values' && holdsNumbers(column.key)));
    if (pairing && !(asItems && !isForOthers) && !isRowNames) return ofPairing(pairing, shown, table);
    const { key } = column;
    const found = table.foundAs.get(column.index);
    const rival = holdsNumbers(key)
      ? table.headings.all.find(
          (other) => other.key === key && other.index !== column.index && !table.foundAs.has(other.index),
        )
      : undefined;
    const why = rival ? `Its heading says so. "${rival.heading}" could be it too.` : 'Its heading says so.';
    const verdict = readAs === undefined ? { isSure: !rival, why } : TOLD;
    const isFigure = !asItems && holdsNumbers(key) && shown.figures?.includes(key);
    if (isFigure && (found ?? COLUMNS[key].label) === COLUMNS[key].label)
      return { ...inOurWords({ ...column, key }), ...verdict };
    const isDates = (other: HeadedColumn): boolean => table.profileOf(other).kinds.includes('date');
    const twin =
      found === 'Period' && !readAs && isDates(column)
        ? table.headings.all.find(
            (other) => other.index !== column.index && !other.readAs && !other.history && isDates(other),
          )
        : undefined;
    if (twin)
      return { meaning: 'Period', isSure: false, why: `It holds dates, and so does "${twin.heading}".` };
    if (found) return { ...split(found), ...verdict };
    if (isCorner && !chosen.some((each) => each.column.index < column.index))
      return {
        meaning: FIGURES,
        isSure: true,
        why: 'It names the rows of the matrix, and its heading may say what the figures are.',
      };
    return ofUnused(
      read ? { ...read, key: read.named } : column,
      shown,
      table,
      own(column.heading) !== undefined,
    );
  }

  const examplesOf =
    asItems?.examplesOf ??
    ((index: number) => table.sample.slice(0, 30).map((cells) => textOf(cells[index])));
  const reading = (column: HeadedColumn, meant: Meant, heading = column.heading): ColumnReading => ({
    heading,
    ...meant,
    // A column is no surer than its table.
    isSure: meant.isSure && (isSure || meant.isTold === true),
    runnersUp: all
      .flatMap((each) => (each.column.heading === heading && shown?.columns[each.key]?.label) || [])
      .filter((label) => label !== meant.meaning),
    examples: [...new Set(examplesOf(column.index))].filter(Boolean).slice(0, EXAMPLES),
  });
  const listed = asItems
    ? [
        ...asItems.columns,
        ...table.headings.all.filter(
          (column) =>
            chosen.some((each) => each.column === column) &&
            !asItems.columns.some(({ index }) => index === column.index),
        ),
      ].sort((one, other) => one.index - other.index)
    : table.headings.all;
  return listed.flatMap((column) => {
    if (!run.includes(column)) return reading(column, meantBy(column));
    if (column !== run[0]) return [];
    const heading = run.length > 1 ? `${column.heading} to ${run.at(-1)?.heading}` : column.heading;
    const isOfPeriods = column.history ?? readPeriodLabels([column.heading])[0];
    const { quantity } = shown?.columns ?? {};
    const meaning = (isOfPeriods && (quantity?.shownAs ?? quantity?.label)) || FIGURES;
    return reading(
      column,
      { meaning, isSure: true, why: `Its headings are ${isOfPeriods ? 'periods' : 'names'}.` },
      heading,
    );
  });
}
