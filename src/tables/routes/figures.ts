/** The figures that a table of routes or lines gives. */
import { readHeading } from '../headings/headings';
import { wordsOf } from '../holidays/words';
import type { RowReader } from '../read/rows';
import { hasKey } from '../read/table';
import { OF_A_LINE } from '../roles/role';
import type { Source } from '../values/source';

/** A bare "Rate per hour" may also be money, so it is weak: it serves only where nothing else gives a rate. */
export function lineFigures<Key extends string>(reader: RowReader<Key>): Source[] {
  const { headings, findings, table } = reader;
  if (!hasKey(headings, ['productionRate', 'unitTime']))
    headings.all = headings.all.map((column) => {
      const { key, readAs, heading, index } = column;
      if (key || readAs !== undefined || !/^rate\b/.test(wordsOf(heading))) return column;
      const meaning = readHeading(`Production ${heading}`);
      if (meaning.key !== 'productionRate' || meaning.money || !meaning.unit) return column;
      findings.say(
        `"${heading}" in ${table.title} is taken as the production rate, where nothing else gives one.`,
      );
      return { ...meaning, heading, index, trait: 'weak' };
    });
  return reader.figures(OF_A_LINE);
}
