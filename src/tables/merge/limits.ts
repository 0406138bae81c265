/** Names the tables and columns that are not used, and look as if they limit the plan. */
import { named, someOf, type Findings } from '../../plant/findings';
import { wordsOf } from '../holidays/words';
import type { ItemTable } from '../items';
import type { Table } from '../read/table';
import type { Assigned } from './assign';

const LIMITING =
  /\b(min|max|minimum|maximum|minimo|maximo|mindest\w*|hochst\w*|limit\w*|capacit\w*|capacidad\w*|\w*kapazitat\w*|constraints?|restric\w*|force[ds]?|must|allowed|forbidden|frozen|freeze|shutdown|downtime|maintenance|wartung|labou?r|crew|manpower|tooling|moulds?|molds?|tanks?|silos?|no earlier|earliest|cut ?off|reserved|blocked)\b/;

const isLimit = (text: string): boolean => text.length < 60 && LIMITING.test(wordsOf(text));

/** What the user has had ignored is no news to them. */
export function sayLimits(all: Assigned[], main: Table, { columns }: ItemTable, findings: Findings): void {
  const names = all.flatMap(({ table, role, isChosen, isOutput }) => {
    if (!role && (isChosen || isOutput)) return [];
    const own = table.headingsFor({}).all;
    const said = findings.remarks.filter(({ text }) => text.startsWith(`Columns of ${table.title} not used`));
    const unused =
      table === main
        ? columns.filter(({ key, index }) => !key && own.some((column) => column.index === index))
        : own.filter((column) => !role || said.some(({ text }) => text.includes(named(column))));
    const limits = unused.filter(({ heading, readAs }) => readAs === undefined && isLimit(heading));
    if (limits.length > 0) return `${someOf(limits.map(named))} in ${table.title}`;
    return !role && isLimit(table.name) ? table.title : [];
  });
  if (names.length > 0)
    findings.say(
      `These look as if they limit the plan, and are not used, so check it against them: ${names.join('; ')}.`,
    );
}
