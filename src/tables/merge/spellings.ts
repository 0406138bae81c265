/** Finds an item under another spelling: without its spaces, or without the zeros that a spreadsheet drops. */
import { nameKey } from '../../model/names';
import type { Findings } from '../../plant/findings';
import type { Records } from '../records/records';

export function looseKey(name: string): string {
  return nameKey(name)
    .replaceAll(' ', '')
    .replace(/^0*(\d+)(\.0)?$/, '$1');
}

export class Spellings {
  private readonly exact = new Set<string>();
  /** Nothing where two items are spelt so alike. */
  private readonly loose = new Map<string, string | undefined>();
  private readonly found = new Map<string, string | undefined>();

  constructor(names: string[]) {
    for (const name of names.filter(Boolean)) {
      if (this.exact.has(nameKey(name))) continue;
      this.exact.add(nameKey(name));
      this.loose.set(looseKey(name), this.loose.has(looseKey(name)) ? undefined : name);
    }
  }

  /** A spelling that has the `nameKey` of the item that is meant, if one is. */
  of(name: string): string | undefined {
    if (!this.found.has(name))
      this.found.set(name, this.exact.has(nameKey(name)) ? name : this.loose.get(looseKey(name)));
    return this.found.get(name);
  }

  /** Gives every record that names an item the item table's spelling. */
  respell(records: Partial<Records>, findings: Findings): void {
    let isSaid = false;
    for (const record of (Object.values(records) as unknown[][]).flat()) {
      if (!namesItem(record)) continue;
      const name = this.of(record.item) ?? record.item;
      if (name === record.item) continue;
      if (!isSaid)
        findings.say(
          `Names in "${record.table}" are matched without spaces and leading zeros: "${record.item}" is "${name}".`,
        );
      isSaid = true;
      record.item = name;
    }
  }
}

function namesItem(record: unknown): record is { item: string; table: string } {
  return typeof record === 'object' && record !== null && 'item' in record && typeof record.item === 'string';
}
