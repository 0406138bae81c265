/** All the work on an item table, from its cells to its sheet. It knows nothing of the page or of Excel. */
import { EpqError, quote } from '../../model/errors';
import { stage, type Work } from '../../model/work';
import { linesOf } from '../../planning/lines';
import { unusedColumns, whatWasRead } from '../../planning/notices';
import { planItems, type PlanRow } from '../../planning/plan';
import { planSchedules } from '../../planning/schedule';
import { inSlices, type Watcher } from '../../planning/slices';
import { asWheelReads, planWheels } from '../../planning/wheel';
import { planSheet } from '../../sheets/plan/sheet';
import { scheduleSheet } from '../../sheets/schedule/sheet';
import type { SheetSpec } from '../../sheets/spec';
import { wheelSheet } from '../../sheets/wheel/sheet';
import { changeoverScore, readChangeovers, type ChangeoverTable } from '../../tables/changeovers/changeovers';
import type { Grid } from '../../tables/grid';
import { holidayScore } from '../../tables/holidays';
import { readItemTable, type ItemTable } from '../../tables/item-table';
import { scoreOf } from '../../tables/layout/layout';
import { parseNumber } from '../../tables/numbers';
import { CALENDAR_SETTINGS } from '../../tables/periods';
import { fetched } from '../fetched';
import { headingsOf } from '../item-table/answers';
import { workbookFile } from '../workbook-file';
import { linesSummary, planSummary, previewOf, scheduleFindings, wheelFindings } from './outlook';
import type { Created, Extra, Input, Opened, Order, Outlook, Request, Serving } from './requests';

function numberIn(label: string, text: string): number | undefined {
  if (text.trim() === '') return undefined;
  const parsed = parseNumber(text, text.includes(',') ? undefined : '.');
  if (parsed.kind === 'number' && !parsed.percent) return parsed.value;
  throw new EpqError(`${label} is ${quote(text)}. Enter a number, or leave it empty.`);
}

async function cellsOf(
  input: Input,
  score: (grid: Grid) => number,
): Promise<Omit<Opened, 'headings'> & { grid: Grid }> {
  if ('grid' in input) return { grid: input.grid, sheets: [] };
  const { checkFileSize, readTableFile } = await fetched(
    import(/* webpackChunkName: "read-file" */ '../../files/read/read-file'),
  );
  checkFileSize(input.file.size);
  return readTableFile(new Uint8Array(await input.file.arrayBuffer()), { sheet: input.sheet, score });
}

export class Desk implements Serving {
  private grid?: Grid;
  private extras: Partial<Record<Extra, Input>> = {};
  /** The last reading, which a change of model or of the items sought can use again. */
  private read?: { settings: string; table: ItemTable; plans: Partial<Record<string, PlanRow[]>> };

  async open(input: Input): Promise<Opened> {
    this.grid = this.read = undefined;
    this.extras = {};
    const { grid, sheets, sheet } = await cellsOf(input, scoreOf);
    this.grid = grid;
    return { headings: headingsOf(grid), sheets, sheet };
  }

  async use({ extra, input }: { extra: Extra; input?: Input }): Promise<void> {
    this.extras[extra] = input;
  }

  async review(request: Request): Promise<Outlook> {
    const { table, plans } = this.tableFor(request);
    const { period, calendar, columns, questions, items } = table;
    const used = request.purpose === 'wheel' ? asWheelReads(table) : table;
    const outlook = {
      period,
      calendar,
      columns,
      questions,
      count: items.length,
      reading: [whatWasRead(used), ...unusedColumns(used)],
    };
    if (questions.length > 0) return outlook;
    const { model, purpose, sought } = request;
    if (purpose === 'plan') {
      const rows = (plans[model] ??= planItems(table, model));
      return { ...outlook, summary: planSummary(table, rows), preview: previewOf(rows, sought) };
    }
    try {
      const { lines, notices } = await inSlices(
        linesOf(table, { model, changeovers: await this.changeoversFor(table) }),
      );
      return {
        ...outlook,
        summary: linesSummary(table, lines, notices),
        lines: lines
          .filter(({ shop }) => !(shop instanceof EpqError))
          .map(({ name, members }) => ({ name, items: members.map(({ item }) => item.name) })),
      };
    } catch (error) {
      if (!(error instanceof EpqError)) throw error;
      return { ...outlook, summary: { text: error.message, isGood: false, notices: table.remarks } };
    }
  }

  async create({ asFile, ...request }: Order, watcher: Watcher): Promise<Created> {
    const built = !asFile ? 1 : request.purpose === 'plan' ? 0.1 : 0.9;
    const { sheet, findings } = await this.build(request, (work) => inSlices(stage(work, 0, built), watcher));
    if (!asFile) return { sheet, findings };
    const { writeXlsxInSlices } = await fetched(
      import(/* webpackChunkName: "write-xlsx" */ '../../files/xlsx/write'),
    );
    const bytes = await writeXlsxInSlices(sheet, (work) => inSlices(stage(work, built, 1), watcher));
    return { sheet: { name: sheet.name, file: workbookFile(bytes) }, findings };
  }

  private async build(
    request: Request,
    run: <Result>(work: Work<Result>) => Promise<Result>,
  ): Promise<Created & { sheet: SheetSpec }> {
    const { table, plans } = this.tableFor(request);
    const { model, purpose, choices } = request;
    if (table.questions.length > 0)
      throw new EpqError('There is no plan yet: answer the question above first.');
    if (purpose === 'plan') return { sheet: planSheet(table, model, plans[model]), findings: [] };

    const options = { model, changeovers: await this.changeoversFor(table) };
    if (purpose === 'schedule') {
      const { holidays } = this.extras;
      const work = planSchedules(table, {
        ...options,
        ...(choices.start && { start: choices.start, week: choices.week, dayStarts: choices.dayStarts }),
        days: numberIn('The days to schedule', choices.days) ?? 0,
        holidays: holidays && (await cellsOf(holidays, holidayScore)).grid,
        setUpFor: Object.values(choices.setUpFor).filter(Boolean),
      });
      const plan = await run(work);
      if (plan.lines.every(({ schedule }) => schedule instanceof EpqError))
        throw new EpqError(
          plan.alarms
            .slice(0, 3)
            .map(({ text }) => text)
            .join(' '),
        );
      return { sheet: scheduleSheet(table, plan, model), findings: scheduleFindings(plan) };
    }
    const maxDays = numberIn('The longest turn', choices.maxTurn);
    const plan = await run(planWheels(table, { ...options, maxDays, isSimple: choices.isSimple }));
    const findings = wheelFindings(table, plan);
    if (findings.every(({ isBad }) => isBad))
      throw new EpqError(
        findings
          .slice(0, 3)
          .map(({ text }) => text)
          .join(' '),
      );
    return { sheet: wheelSheet(table, plan, model), findings };
  }

  private tableFor({ answers, purpose }: Request): NonNullable<Desk['read']> {
    if (!this.grid) throw new EpqError('No table is open. Read one first.');
    const given = {
      daysPerYear: numberIn(CALENDAR_SETTINGS.daysPerYear.label, answers.daysPerYear),
      hoursPerDay: numberIn(CALENDAR_SETTINGS.hoursPerDay.label, answers.hoursPerDay),
      decimalMark: answers.decimalMark || undefined,
      columns: answers.columns,
      values: answers.values.filter(([, text]) => text.trim() !== ''),
      purpose,
      hasChangeovers: purpose !== 'plan' && this.extras.changeovers !== undefined,
    };
    const settings = JSON.stringify(given);
    if (this.read?.settings !== settings)
      this.read = { settings, table: readItemTable(this.grid, given), plans: {} };
    return this.read;
  }

  private async changeoversFor(table: ItemTable): Promise<ChangeoverTable | undefined> {
    const { changeovers } = this.extras;
    return changeovers && readChangeovers([(await cellsOf(changeovers, changeoverScore(table))).grid], table);
  }
}
