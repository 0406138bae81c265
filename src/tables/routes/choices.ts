/** Columns that name an item's further lines, such as Machine 1 and Machine 2, and the column of a routing's steps. */
import { holdsNumbers } from '../columns';
import type { Findings } from '../../plant/findings';
import { textOf } from '../grid';
import { readHeading } from '../headings/headings';
import { wordsOf } from '../holidays/words';
import type { HeadedColumn } from '../layout/columns';
import { OF_A_LINE } from '../roles/role';
import { readColumn, type Cells } from '../values/read';
import type { Source } from '../values/source';
import { LINE_WORD, markIn } from './names';

const RANK =
  '(?:\\d|1st|2nd|3rd|first|second|third|primary|secondary|preferred|main|default|alt|alternate|alternative|backup|other|allowed|eligible|possible|capable|haupt|ausweich|alternativ[ao]?|principale?|secundaria|secondaire)';
const CHOICE = new RegExp(`^(?:${RANK} ?${LINE_WORD}(?: ?\\d)?|${LINE_WORD} ?${RANK}(?: ?\\d)?)$`);
const STEP =
  /^(?:(?:routing|process|operation|op) )?(?:operations?|op|oper|step|stage|seq|sequence|vorgang|arbeitsgang|avo|schritt|operacion|paso|etapa|etape|operacao)(?: ?(?:no|nr|num|number|nummer|id|code|name))?$|^vorgangs(?:nummer|nr)$|^(?:n|no|numero) (?:d |de )?opera\w+$/;

const STAGE =
  /^(?:(?:production|process) )?(?:stage|step|process|stufe|prozess|prozessschritt|etapa|proceso|processo|etape)(?: (?:id|name|code))?$/;

/** In a table of lines, the stage of the work that each does. It is a group of lines too. */
export function stageColumn(columns: HeadedColumn[]): HeadedColumn | undefined {
  return columns.find(({ heading, readAs = heading }) =>
    STAGE.test(wordsOf(wordsOf(readAs) === 'group' ? heading : readAs)),
  );
}

export function stepColumn(columns: HeadedColumn[]): HeadedColumn | undefined {
  const steps = columns.filter(({ heading, readAs }) => STEP.test(wordsOf(readAs ?? heading)));
  return steps.find(({ heading }) => !/name/i.test(heading)) ?? steps[0];
}

/** Where a routing's lines stand under a heading such as Operation, each is a step of its own. */
export const isHeadedAsStep = ({ heading }: HeadedColumn): boolean =>
  [STEP, STAGE].some((pattern) => pattern.test(wordsOf(heading)));

/** Those that hold names. Under "Line 1" there may also be rates or crosses, which make a matrix. */
export function choiceColumns(columns: HeadedColumn[], rows: Cells['grid']['rows']): HeadedColumn[] {
  return columns.filter(
    ({ heading, readAs, index, key }) =>
      (readAs === undefined || key === 'line') &&
      CHOICE.test(wordsOf(heading)) &&
      rows.some((cells) => {
        const text = textOf(cells[index]);
        return markIn(text) === undefined && (/^\p{L}/u.test(text) || !/^\D+\d$/.test(heading));
      }),
  );
}

/** The figures that go with one choice, such as "Units per hour 2" with "Machine 2". */
export function figuresWith(choice: HeadedColumn, cells: Cells, findings: Findings): Source[] {
  const rank = wordsOf(choice.heading).replace(new RegExp(LINE_WORD), '').trim();
  const tag = new RegExp(`(?:${LINE_WORD}[ _]?)?(?<![\\d])${rank}(?![\\p{L}\\d])`, 'iu');
  return cells.layout.columns.flatMap(({ heading, index, readAs }) => {
    if (index === choice.index || !tag.test(heading)) return [];
    const { key, ...meaning } = readHeading(readAs ?? heading.replace(tag, ' ').trim());
    return holdsNumbers(key) && OF_A_LINE.includes(key)
      ? readColumn(cells, { ...meaning, key, heading, index }, findings)
      : [];
  });
}
