import { itemIn } from '../demand/layouts';
import { findPeriodColumn, type PeriodColumn } from '../demand/period-column';
import { headingOf, type ForecastKey } from '../demand/series';
import { kindOf } from '../demand/words';
import { wordsOf } from '../holidays/words';
import { DATE_FORMS } from '../layout/columns';
import { readPeriodLabel } from '../layout/dates';
import { DATE_WORDS, ITEM, PACKS, QUANTITY_WORDS, UNIT } from '../read/columns';
import { periodsOf } from '../read/periods';
import { hasKey } from '../read/table';
import { orders } from './orders';
import { OF_MAKING, RULES_OUT, type Look, type Role } from './role';
import { periodsAcross } from './shared';

type Key = ForecastKey | 'type' | 'pastDue' | 'unit';

const FORECAST = /^(forecast|fcst|prognose|pronostico|prevision|previsao)$/;

const periodsDown = ({ headings, table }: Look<Key>): PeriodColumn | undefined =>
  findPeriodColumn(headings, table);

export const forecast: Role<Key> = {
  name: 'forecast',
  title: 'a forecast',
  about: 'Demand by item and period, with either of them across or both down.',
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
      units: DATE_FORMS,
      words: `week commencing, week starting, week start, week ending, w/c, w/e, forecast date, forecast week, forecast month, forecast period, ${DATE_WORDS}, week, wk, week no, week number, iso week, year week, calendar week, kw, woche, kalenderwoche, semana, semaine, month, year month, monat, mes, mois, bucket, periode, periodo`,
    },
    quantity: {
      label: 'Forecast',
      key: 'demandRate',
      isFigure: true,
      takesParts: true,
      unless: 'actual, error, stock, produced, order, orders, shipped, lower, upper',
      units: PACKS,
      words: `final forecast, consensus forecast, forecast quantity, forecast qty, forecast units, fcst, fcst qty, prognose, prognosemenge, pronóstico, previsión, previsão, demand, demand qty, gross requirements, bedarf, bedarfsmenge, demanda, demande, ${QUANTITY_WORDS}, value, wert, valor, valeur`,
    },
    orders: {
      label: 'Customer orders',
      isFigure: true,
      words:
        'orders, open orders, firm orders, sales orders, kundenaufträge, aufträge, pedidos, commandes, encomendas',
    },
    onHand: { label: 'On hand', key: 'onHand', isFigure: true },
    type: { label: 'Type', isFound: true },
    pastDue: { label: 'Past due', isFigure: true, isFound: true },
    unit: UNIT,
  },
  needs: [],
  signs: [
    {
      weight: 6,
      why: 'has a column for each period',
      holds: ({ columns, headings, table }) => columns.item && periodsAcross(headings, table),
    },
    {
      weight: 6,
      why: 'has a column for each item and a row for each period',
      holds: (look) =>
        !look.columns.item &&
        look.headings.texts.some((text) => itemIn(text, look.context.isItem)) &&
        periodsDown(look),
    },
    {
      weight: 6,
      why: 'has a forecast for each item and period',
      holds(look) {
        const { item, quantity, figure } = look.columns;
        const column = item && quantity && periodsDown(look);
        return (
          column &&
          ([headingOf(quantity), column.heading].some((text) => kindOf(text) === 'forecast') ||
            figure ||
            look.isNamed)
        );
      },
    },
    {
      weight: 6,
      why: 'has rows that are called a forecast',
      holds: (look) =>
        look.columns.item &&
        look.columns.quantity &&
        periodsDown(look) &&
        look.headings.all.some(
          (column) =>
            column !== look.columns.item &&
            look.table.profileOf(column).values.some((text) => FORECAST.test(wordsOf(text))),
        ),
    },
    {
      weight: 4,
      why: 'has a quantity for each item in periods that lie ahead',
      // A plain quantity by date may as well be of output, or of past sales.
      holds(look) {
        const column = look.columns.item && look.columns.quantity && periodsDown(look);
        return (
          column && !hasKey(look.headings, ['line']) && isRegularAndAhead(column, look.context.settings.start)
        );
      },
    },
  ],
  doubts: [
    {
      weight: RULES_OUT,
      why: 'says how items are made',
      // "KW 1/2027" could be a time per 2027 pieces.
      holds: ({ headings }) =>
        hasKey({ all: headings.all.filter(({ heading, readAs }) => readAs ?? !readPeriodLabel(heading)) }, [
          ...OF_MAKING,
          'holdingCost',
        ]),
    },
    {
      weight: 4,
      why: 'has a deadline, which is no period',
      holds: ({ table, headings }) =>
        !table.isNamed('forecast, fcst, prognose, pronóstico, previsión, prévision, previsão') &&
        !periodsAcross(headings, table) &&
        table
          .match(orders.columns)
          .chosen.some(({ key, basis }) => key === 'due' && basis !== 'last' && basis !== 'cells'),
    },
  ],
};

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
