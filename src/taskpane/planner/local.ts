/** All the work on a plant's tables, from their cells to the sheets. It knows nothing of the page or of Excel. */
import { EpqError } from '../../model/errors';
import type { Model } from '../../model/inputs';
import { stage, type Work } from '../../model/work';
import { planItems, type PlanRow } from '../../planning/plan';
import { problemOfReading } from '../../planning/reading';
import { planSchedule } from '../../planning/schedule';
import type { SchedulePlan } from '../../planning/schedule-plan';
import { inSlices } from '../../planning/slices';
import { planWheels } from '../../planning/wheel';
import type { Notice } from '../../plant/findings';
import { planSheet } from '../../sheets/plan/sheet';
import { checkWorkbookSize, scheduleWorkbook } from '../../sheets/schedule/workbook';
import type { WorkbookSpec } from '../../sheets/spec';
import { wheelSheet } from '../../sheets/wheel/sheet';
import type { Grid } from '../../tables/grid';
import { readPlant } from '../../tables/read-plant';
import type { NamedGrid, Reading, RoleName } from '../../tables/reading';
import { fetched } from '../fetched';
import type { TextPair } from '../plant/answers';
import { PREVIOUS } from '../plant/previous';
import { workbookFile } from '../workbook-file';
import { tablesCorrected, without } from './corrected';
import { firstLook } from './first-look';
import { hasHeading } from './heading-rows';
import { namedApart, tablesIn, topOf, type InputTable } from './inputs';
import type {
  Arrival,
  Created,
  TableInput,
  Job,
  Opened,
  Planner,
  Request,
  SearchResult,
  Review,
} from './protocol';
import { itemTableOf, lineReview, planReview, readingReview, warned } from './reviews';
import { scheduleResult } from './schedule-summaries';
import { ignoring } from './schedules';
import { numberIn, plantSettingsOf, scheduleOptionsOf } from './settings';
import { wheelResult } from './summaries';
import { ledBy, warningsOf } from './warnings';

const FILE_NAMES = { plan: 'Plan', wheel: 'Wheel', schedule: 'Schedule' };

type WorkRunner = <Value>(work: Work<Value>) => Promise<Value>;

/** The open tables, and the last of what was worked out from them. Each `key` says for what. */
interface Session {
  byInput: Map<string, NamedGrid[]>;
  tables: InputTable[];
  opened: Opened;
  reading?: { key: string; plant: Reading; warnings: Notice[]; plans: Partial<Record<Model, PlanRow[]>> };
  schedule?: { key: string; plan: SchedulePlan; result: SearchResult };
}

const NO_SESSION: Session = { byInput: new Map(), tables: [], opened: { tables: [], schedules: [] } };

export class LocalPlanner implements Planner {
  private session = { ...NO_SESSION };

  async open(inputs: TableInput[], how: Arrival): Promise<Opened> {
    const fresh = new Map<string, NamedGrid[]>();
    for (const input of inputs) fresh.set(input.id, await tablesIn(input));
    const earlier = how === 'afresh' ? NO_SESSION : this.session;
    const corrected = how === 'corrected' ? [...fresh.values()].flat() : [];
    const replaced =
      corrected.length > 0 ? tablesCorrected(earlier.tables, corrected) : new Map<Grid, Grid>();
    const kept = without(
      earlier.byInput,
      [...replaced.values()],
      corrected.some(({ file }) => file),
    );
    const byInput = new Map([...new Map([...kept, ...fresh])].filter(([, tables]) => tables.length > 0));
    const tables = namedApart(byInput);
    const formerRoleOf = (grid: Grid): RoleName | undefined => {
      const at = earlier.tables.findIndex((table) => table.grid === (replaced.get(grid) ?? grid));
      const { role, formerRole } = earlier.opened.tables[at] ?? {};
      return formerRole ?? (replaced.has(grid) ? role : undefined);
    };
    this.session = { byInput, tables, opened: firstLook(tables, formerRoleOf) };
    return this.session.opened;
  }

  async review(request: Request, sought: string): Promise<Review> {
    const { plant, plans, warnings } = this.read(request);
    const review = readingReview(plant);
    if (plant.questions.length > 0) return review;
    const { model, purpose } = request;
    const outcome =
      purpose === 'plan'
        ? planReview(plant, (plans[model] ??= planItems(plant.table, model)), sought)
        : await lineReview(plant, request);
    return warned({ ...review, ...outcome }, warnings);
  }

  async schedule(request: Request, job: Job): Promise<SearchResult> {
    return (await this.scheduleFor(request, (work) => inSlices(work, job))).result;
  }

  async create(request: Request, as: 'sheets' | 'file', job: Job): Promise<Created> {
    const built = as === 'sheets' ? 1 : request.purpose === 'plan' ? 0.1 : 0.9;
    const { output, result } = await this.build(request, (work) => inSlices(stage(work, 0, built), job));
    if (as === 'sheets') return { output, result };
    const { writeXlsxInSlices } = await fetched(
      import(/* webpackChunkName: "write-xlsx" */ '../../files/xlsx/write'),
    );
    const bytes = await writeXlsxInSlices(output, (work) => inSlices(stage(work, built, 1), job));
    return { output: { name: FILE_NAMES[request.purpose], file: workbookFile(bytes) }, result };
  }

  private async build(request: Request, run: WorkRunner): Promise<Created & { output: WorkbookSpec }> {
    const { model, purpose, choices } = request;
    if (purpose === 'schedule') {
      const { plan, result } = await this.scheduleFor(request, run, checkWorkbookSize);
      return { output: scheduleWorkbook(plan), result };
    }
    const { plant, plans, warnings } = this.settled(request);
    const table = itemTableOf(plant);
    if (purpose === 'plan') return { output: { sheets: [planSheet(table, model, plans[model])] } };

    const maxDays = numberIn('The longest turn', choices.maxTurn);
    const plan = await run(planWheels(plant.plant, { model, maxDays, isSimple: choices.isSimple }));
    const result = wheelResult(table, plan);
    if (result.findings.length === 0)
      throw new EpqError(
        result.alarms
          .slice(0, 3)
          .map(({ text }) => text)
          .join(' '),
      );
    return {
      output: { sheets: [wheelSheet(table, plan, model)] },
      result: { ...result, alarms: ledBy(warnings, result.alarms) },
    };
  }

  /** `check` may refuse it, before any search. */
  private async scheduleFor(
    request: Request,
    run: WorkRunner,
    check?: typeof checkWorkbookSize,
  ): Promise<NonNullable<Session['schedule']>> {
    const { session } = this;
    const key = JSON.stringify(request);
    if (session.schedule?.key === key) {
      check?.(session.schedule.plan);
      return session.schedule;
    }
    const { plant, warnings } = this.settled(request);
    const problem = problemOfReading(plant, scheduleOptionsOf(request, plant));
    check?.(problem);
    const plan = await run(planSchedule(problem));
    const result = scheduleResult(plan, problem.remarks);
    return (session.schedule = { key, plan, result: { ...result, alarms: ledBy(warnings, result.alarms) } });
  }

  private read(request: Request): NonNullable<Session['reading']> {
    const { session } = this;
    const { previous, corrections, answers, purpose } = request;
    const { schedules, tables: seen } = session.opened;
    const hasRole = (name: string): boolean =>
      name === previous || corrections.some(({ table, role }) => table === name && role);
    // The reader refuses a setting for a heading that no table has.
    const isPresent = ([heading]: TextPair): boolean =>
      session.tables.some((table) => hasHeading(topOf(table).grid, heading));
    const settings = {
      ...plantSettingsOf(request),
      tables: ignoring(schedules.filter(({ name }) => !hasRole(name))),
      columns: answers.columns.filter(isPresent),
    };
    const key = JSON.stringify([settings, previous]);
    if (session.reading?.key !== key) {
      const tables = session.tables.map((table): NamedGrid =>
        table.name === previous ? { ...table, role: PREVIOUS } : table,
      );
      const plant = readPlant(tables, settings);
      session.reading = { key, plant, warnings: warningsOf(plant, seen, purpose), plans: {} };
    }
    return session.reading;
  }

  private settled(request: Request): NonNullable<Session['reading']> {
    const reading = this.read(request);
    if (reading.plant.questions.length > 0)
      throw new EpqError(`There is no ${request.purpose} yet: answer the question above first.`);
    return reading;
  }
}
