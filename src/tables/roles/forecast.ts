import { itemIn } from '../demand/layouts';
import { findPeriodColumn, unitOfName, type PeriodColumn } from '../demand/period-column';
import { headingOf, type ForecastKey } from '../demand/series';
import { kindOf } from '../demand/words';
import { readPeriodLabel } from '../layout/dates';
import { DATE_WORDS, ITEM, QUANTITY_WORDS } from '../read/columns';
import { findPeriods, periodsOf, type PeriodColumns } from '../read/periods';
import { hasKey, type Headings, type Table } from '../read/table';
import { OF_MAKING, type Role } from './role';

/** Figures by item and period, with either of them across or both down. */
export const forecast: Role<ForecastKey> = {
  name: 'forecast',
  title: 'a forecast',
  hints:
    'forecast, fcst, demand, prognose, bedarf, absatzplan, pronóstico, previsión, demanda, prévision, demande, previsão',
  // Any figure can be listed by item and period.
  unless:
    'stock, inventory, production plan, production schedule, output, made, capacity, load, price, cost, revenue, cover, bestand, produktionsplan, preis, precio, prix, estoque',
  columns: {
    item: ITEM,
    figure: {
      label: 'Key figure',
      words:
        'key figures, data series, version, forecast version, scenario, kennzahl, szenario, indicador, escenario, indicateur, cenário',
    },
    year: { label: 'Year', words: 'yr, iso year, calendar year, jahr, año, année, ano' },
    period: {
      label: 'Period',
      words: `week commencing, week starting, week start, week ending, w/c, w/e, forecast date, forecast week, forecast month, forecast period, ${DATE_WORDS}, week, wk, week no, week number, iso week, year week, calendar week, kw, woche, kalenderwoche, semana, semaine, month, year month, monat, mes, mois, bucket, periode, periodo`,
    },
    quantity: {
      label: 'Forecast',
      key: 'demandRate',
      isFigure: true,
      words: `final forecast, consensus forecast, forecast quantity, forecast qty, forecast units, fcst, fcst qty, prognose, prognosemenge, pronóstico, previsión, previsão, demand, demand qty, gross requirements, bedarf, bedarfsmenge, demanda, demande, ${QUANTITY_WORDS}, value, wert, valor, valeur`,
    },
    orders: {
      label: 'Customer orders',
      isFigure: true,
      words:
        'orders, open orders, firm orders, sales orders, kundenaufträge, aufträge, pedidos, commandes, encomendas',
    },
    onHand: { label: 'On hand', key: 'onHand', isFigure: true },
  },
  needs: [],
  score(headings, table, { isItem, settings }) {
    // "KW 1/2027" could be a time per 2027 pieces.
    const all = headings.all.filter(({ heading, readAs }) => readAs ?? !readPeriodLabel(heading));
    if (hasKey({ all }, [...OF_MAKING, 'holdingCost'])) return 0;
    const { item, quantity, figure } = headings.columns;
    if (item && periodsAcross(headings, table)) return 6;
    if (item ? !quantity : !headings.texts.some((text) => itemIn(text, isItem))) return 0;
    const column = findPeriodColumn(headings, table);
    if (!column) return 0;
    if (!item || !quantity) return 6;
    const isSaid = kindOf(headingOf(quantity)) === 'forecast' || kindOf(column.heading) === 'forecast';
    if (isSaid || figure || table.isNamed(this.hints)) return 6;
    // A plain quantity by date may as well be of output, or of past sales.
    return !hasKey(headings, ['line']) && isRegularAndAhead(column, settings.start) ? 4 : 0;
  },
};

export function periodsAcross({ texts, all }: Headings, table: Table): PeriodColumns | undefined {
  return findPeriods(texts, all, unitOfName(table));
}

/** Whether its periods are weeks or longer, or days that follow each other, and reach past the start. */
function isRegularAndAhead({ sample, heading, unit }: PeriodColumn, start = Infinity): boolean {
  const periods = periodsOf(sample, heading, unit).periods.filter((period) => period !== undefined);
  const lengths = periods.map(({ from, until }) => until - from);
  const span = Math.max(...periods.map(({ until }) => until)) - Math.min(...periods.map(({ from }) => from));
  const isRegular =
    lengths.every((days) => days === 7 || days >= 28) ||
    (lengths.length >= 5 && lengths.every((days) => days === 1) && span < 2 * lengths.length);
  return isRegular && periods.some(({ until }) => until > start);
}
