/** One cell as a figure, with whatever unit is written in it. */
import { quote } from '../../model/errors';
import { INSTANT } from '../../model/inputs';
import { COLUMNS } from '../columns';
import { textOf, type Cell } from '../grid';
import type { Counting } from '../headings/figures';
import { CLOCK_FORMAT, readCellUnit } from '../headings/headings';
import { fromPercent, parseNumber, plainNumber, type DecimalMark } from '../numbers';
import { cellSays } from '../words/dictionary';
import { rescaled, type Figure, type Source, type Value } from './source';

type Column = Omit<Source, 'values'>;

const DASH = /^(|[-–—]+|\p{Sc} ?-)$/u;
const CLOCK = /^(\d+):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?(?: ?(?:h|hrs?|hours?))?$/i;
const HOURS_AND_MINUTES = /^(\d+) ?(?:h|hrs?|hours?|std\.?) ?(\d\d?) ?(?:m|mins?|minutes?)?$/i;
const FIGURE_AND_UNIT = /^([^\d]{0,5}[\d.,' ’]*\d ?%?) ?([\p{L}\p{Sc}/].*)$/u;

/** The number in a text that may go on to name a unit. */
export function numberPart(text: string): string {
  return FIGURE_AND_UNIT.exec(text)?.[1] ?? text;
}

export class CellReader {
  /** A long column has few different units. */
  private readonly units = new Map<string, Counting | undefined>();

  constructor(
    private readonly column: Column,
    private readonly mark: DecimalMark | undefined,
    private readonly label = COLUMNS[column.key].label,
  ) {}

  /** `place` names the cell, and is asked only for a bad one. */
  read(cell: Cell | undefined, place: () => string): Value {
    if (typeof cell === 'number') return this.figure(cell);
    const plain = typeof cell === 'string' ? plainNumber(cell, this.mark) : undefined;
    if (plain !== undefined) return this.figure(plain);
    const { key } = this.column;
    const { takesPercent, holds } = COLUMNS[key];
    const text = textOf(cell).replace(/\s+/g, ' ');
    const refuse = (remedy: string, shown = text): Value => ({
      text: shown,
      problem: `${this.label} in ${place()} is ${quote(shown)}${remedy}`,
    });
    const share = (number: number, own?: Counting): Value =>
      takesPercent
        ? { number, isShare: true, unit: own?.unit ?? this.column.unit }
        : refuse('. Enter an amount, not a percentage.');

    if (cell && typeof cell === 'object') {
      if ('share' in cell) return share(cell.share);
      const own = this.unitIn(cell.label);
      return own || holds !== 'goods'
        ? this.figure(cell.number, own)
        : refuse(', in a unit that we do not know. Give it in the demand’s unit.', `${text} ${cell.label}`);
    }
    if (DASH.test(text)) return undefined;

    let parsed = parseNumber(text, this.mark);
    let own: Counting | undefined;
    if (parsed.kind === 'invalid') {
      const special = this.inWords(text) ?? this.onClock(text);
      if (special)
        return special === 'unclear'
          ? refuse(', which may be hours and minutes, or minutes and seconds. Write it as 0:01:30.')
          : special;
      if (!text.startsWith('#') && cellSays('nothing', text)) return undefined;
      if (text.startsWith('='))
        return refuse(
          ', a formula that was never calculated. Open the file in a spreadsheet and save it again.',
        );
      const [, number = '', unit = ''] = FIGURE_AND_UNIT.exec(text) ?? [];
      own = unit ? this.unitIn(unit) : undefined;
      if (own) parsed = parseNumber(number, this.mark);
    }
    if (parsed.kind === 'invalid') return refuse('. Enter a number.');
    if (parsed.kind === 'ambiguous')
      return refuse(
        `, which is ambiguous: it may be ${parsed.grouped} or ${parsed.decimal}. Retype it, or say which decimal mark the table uses.`,
      );
    if (parsed.percent) return share(fromPercent(parsed.value) * (own?.scale ?? 1), own);
    return this.figure(parsed.value, own, parsed.money);
  }

  /** What a cell says of itself wins over its heading. A heading that the user gave it rules out money. */
  private figure(number: number, own?: Counting, money = own?.money): Figure {
    const { column } = this;
    const isGoods = COLUMNS[column.key].holds === 'goods';
    const figure = {
      number,
      unit: own?.unit ?? column.unit,
      measure: own?.measure ?? column.measure,
      money: isGoods && column.readAs ? column.money : (money ?? column.money),
    };
    const saysAll = own && (own.unit ?? own.measure ?? (own.scale !== 1 || undefined));
    return rescaled(figure, saysAll ? own.scale : column.scale);
  }

  private unitIn(text: string): Counting | undefined {
    if (!this.units.has(text)) this.units.set(text, readCellUnit(this.column.key, text));
    return this.units.get(text);
  }

  private inWords(text: string): Figure | undefined {
    const { key } = this.column;
    if (key === 'productionRate' && cellSays('instant', text)) return { number: INSTANT };
    return COLUMNS[key].isLimit && cellSays('noLimit', text) ? { number: 0 } : undefined;
  }

  private onClock(text: string): Figure | 'unclear' | undefined {
    const { key, unit, heading, measure, scale } = this.column;
    const spelt = HOURS_AND_MINUTES.exec(text);
    const [, first, second, third] = spelt ?? CLOCK.exec(text) ?? [];
    if (first === undefined || COLUMNS[key].time?.kind !== 'duration') return undefined;
    const format = CLOCK_FORMAT.exec(heading)?.[0].toLowerCase() ?? '';
    const isShort = !spelt && third === undefined;
    if (
      isShort &&
      !format &&
      unit !== 'hour' &&
      (key === 'unitTime' || unit === 'minute' || unit === 'second')
    )
      return 'unclear';
    const minutes =
      isShort && format.startsWith('m')
        ? Number(first) + Number(second) / 60
        : 60 * Number(first) + Number(second) + Number(third ?? 0) / 60;
    return rescaled({ number: minutes, unit: 'minute', measure }, key === 'unitTime' ? scale : 1);
  }
}
