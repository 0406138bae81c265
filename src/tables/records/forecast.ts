import { Collector } from '../demand/collect';
import { itemIn, readAcross, readDown, readLong } from '../demand/layouts';
import { findPeriodColumn } from '../demand/period-column';
import { type ForecastKey } from '../demand/series';
import { periodsAcross } from '../roles/forecast';
import type { RecordReader } from './records';

export const readForecast: RecordReader<ForecastKey> = (reader, { settings, isItem }) => {
  const { headings, table } = reader;
  reader.findItems(isItem);
  const collector = new Collector(reader);
  const across = reader.has('item') ? periodsAcross(headings, table) : undefined;
  if (across) return collector.recordsOf(readAcross(reader, across, collector.take), settings.start);
  const column = findPeriodColumn(headings, table);
  if (!reader.has('item') && !(column && headings.texts.some((text) => itemIn(text, isItem))))
    reader.askForColumn('item', 'a forecast');
  else if (!column)
    reader.ask(
      `${table.title} has no columns of periods. Head two or more as 2027-03, or with the first date of a day or a week. Or list the periods in a column headed Period.`,
    );
  else if (!reader.has('item'))
    return collector.recordsOf(readDown(reader, column, isItem, collector.take), settings.start);
  else if (!reader.has('quantity')) reader.askForColumn('quantity', 'a forecast');
  else return collector.recordsOf(readLong(reader, column, collector.take), settings.start);
  return {};
};
