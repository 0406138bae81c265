/** The comma is last and so loses a tie, since it is the likeliest to be part of a cell. */
const DELIMITERS = ['\t', ';', '|', ','];
const SAMPLE_LENGTH = 100_000;
const QUOTED_CELL = /(^|[\t;|,]) *=?(?:"[^"]*")+/gm;

/**
 * The delimiter that splits the longest unbroken run of lines, and after that the one that splits them most
 * evenly. A title is too short a run to matter, and the headings break the run of a mark that is only in cells.
 */
export function chooseDelimiter(text: string): string {
  const lines = text
    .slice(0, SAMPLE_LENGTH)
    .replace(QUOTED_CELL, '$1text')
    .split('\n')
    .filter((line) => line.trim() !== '');
  if (text.length > SAMPLE_LENGTH && lines.length > 1) lines.pop();

  let best = { delimiter: ',', run: 0, agreement: 0 };
  for (const delimiter of DELIMITERS) {
    const counts = lines.map((line) => countIn(line, delimiter));
    const [run, agreement] = [longestRun(counts), mostAlike(counts)];
    if (run > best.run || (run === best.run && agreement > best.agreement))
      best = { delimiter, run, agreement };
  }
  return best.delimiter;
}

function countIn(line: string, delimiter: string): number {
  const hasOnlyDecimalCommas = delimiter === ',' && /[\t;|]/.test(line) && !/(^|\D),|,\D/.test(line);
  return hasOnlyDecimalCommas ? 0 : line.split(delimiter).length - 1;
}

function longestRun(counts: number[]): number {
  let run = 0;
  return counts.reduce((longest, count) => Math.max(longest, (run = count > 0 ? run + 1 : 0)), 0);
}

/** How many lines have the most common count, other than none. */
function mostAlike(counts: number[]): number {
  const lines = new Map<number, number>();
  for (const count of counts) if (count > 0) lines.set(count, (lines.get(count) ?? 0) + 1);
  return Math.max(0, ...lines.values());
}
