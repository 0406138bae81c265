/** What `Office.context.document.settings` keeps in the workbook. A page reads it once, on loading. */
export class Settings {
  /** As last saved. */
  values: Record<string, unknown> = {};
  failSaves = false;

  serialize(): Record<string, string> {
    return Object.fromEntries(
      Object.entries(this.values).map(([key, value]) => [key, JSON.stringify(value)]),
    );
  }

  save(serialized: Record<string, string>): boolean {
    if (this.failSaves) return false;
    this.values = Object.fromEntries(
      Object.entries(serialized).map(([key, json]) => [key, JSON.parse(json)]),
    );
    return true;
  }
}
