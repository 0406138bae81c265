/** What the names in a table of changeovers stand for: items under any of their names, or groups of them. */
import { nameKey } from '../../model/names';
import type { Findings } from '../../plant/findings';
import { textOf, type Grid } from '../grid';
import type { ItemTable } from '../items';
import { spellMatch } from '../merge/keys';
import type { PlantKeys } from '../merge/rename';
import { Spellings } from '../merge/spellings';
import { findChangeovers, type Entry, type Found } from './layout';

export class ChangeoverNames {
  private readonly own: Spellings;
  private readonly known = new Map<string, string | undefined>();
  /** Some changeover names a family, so the items keep those that they have. */
  private usesFamilies = false;

  constructor(
    private readonly table: ItemTable,
    private readonly findings: Findings,
    private readonly keys?: PlantKeys,
  ) {
    this.own = new Spellings(table.items.flatMap(({ name, family }) => [name, family ?? '']));
  }

  /** As the item table spells it, if it is an item or a family. */
  spell(name: string): string | undefined {
    return this.known.get(name) ?? this.own.of(name) ?? this.keys?.items.spell(name);
  }

  /** A grid's entries under the plant's own names. Where they name groups of items, those become the items' families. */
  entriesIn(grid: Grid): Found {
    const isKnown = (name: string): boolean => this.spell(name) !== undefined;
    let found = findChangeovers(grid, isKnown);
    const { keys } = this;
    if (keys && !found.entries.some(({ from, to }) => isKnown(from) && isKnown(to)))
      found = findChangeovers(grid, (name) => isKnown(name) || keys.items.mayHave(name));
    const filled = found.entries.filter(({ cell }) => textOf(cell) !== '');
    this.learn([...new Set(filled.flatMap(({ from, to }) => [from, to]))]);
    const linesOf = this.linesAmong(filled);
    const entries = found.entries.flatMap((entry) => {
      const [from, to] = [this.spell(entry.from) ?? entry.from, this.spell(entry.to) ?? entry.to];
      return linesOf(entry.line).map((line) => ({ ...entry, from, to, line }));
    });
    return { ...found, entries };
  }

  private learn(names: string[]): void {
    const { table, keys } = this;
    const families = new Set(table.items.flatMap(({ family }) => (family ? nameKey(family) : [])));
    const isFamily = (name: string): boolean => families.has(nameKey(this.spell(name) ?? ''));
    this.usesFamilies ||= names.some(isFamily);
    const key = keys?.items.group(
      names.filter((name) => !isFamily(name)),
      (_, column) => column.key !== 'line',
    );
    if (!key || (key.isGroup && this.usesFamilies)) return;
    const meant = names
      .map((name) => [name, key.meant(name)] as const)
      .filter(([, items]) => items.length > 0);
    const familyOf = new Map(meant.flatMap(([name, items]) => items.map((item) => [nameKey(item), name])));
    // An item has one family, so a column that puts it in several is no key.
    if (familyOf.size < meant.reduce((sum, [, items]) => sum + items.length, 0)) return;
    this.findings.say(`The changeovers are ${spellMatch(key, names)}.`);
    for (const [name, [first = name]] of meant) this.known.set(name, key.isGroup ? name : first);
    if (!key.isGroup) return;
    for (const item of table.items) item.family = familyOf.get(nameKey(item.name));
    this.usesFamilies = true;
  }

  private linesAmong(entries: Entry[]): (line: string) => string[] {
    const lines = this.keys?.lines;
    const names = [...new Set(entries.map(({ line }) => line))];
    const key = lines?.column(names);
    if (key) this.findings.say(`The lines of the changeovers are ${spellMatch(key, names)}.`);
    const meant = new Map(names.map((name) => [name, key?.meant(name) ?? []]));
    return (line) => (meant.get(line)?.length ? meant.get(line)! : [lines?.spell(line) ?? line]);
  }
}
