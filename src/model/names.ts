/** What the name of an item, a family or a line is matched by. Letter case and spacing do not tell names apart. */
export function nameKey(name: string): string {
  return name.normalize('NFKC').replace(/\s+/g, ' ').trim().toLowerCase();
}
