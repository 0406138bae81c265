import type { Numbering } from './numbering';
import { escapeText, keepSpace, NAMESPACE } from './xml';

const NOT_PLAIN_TEXT =
  /^(?:[=+\-@'#]|\P{L}*\d|(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[\s./-]*\d|(?:true|false)$)/iu;

/**
 * Whether Excel might take the text for a formula, number, date or error once someone edits the cell.
 * What counts as a number depends on the user's settings, and a needless apostrophe does no harm.
 */
export function needsQuotePrefix(text: string): boolean {
  return NOT_PLAIN_TEXT.test(text.trim());
}

export function* sharedStringsXml(strings: Numbering): Generator<string> {
  yield `<sst xmlns="${NAMESPACE.spreadsheet}">`;
  for (const text of strings.items) yield `<si><t${keepSpace(text)}>${escapeText(text)}</t></si>`;
  yield '</sst>';
}
