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
import { planSheet } from '../../sheets/plan/sheet';
import { checkWorkbookSize, scheduleWorkbook } from '../../sheets/schedule/workbook';
import type { WorkbookSpec } from '../../sheets/spec';
import { wheelSheet } from '../../sheets/wheel/sheet';
import { readPlant } from '../../tables/read-plant';
import type { NamedGrid, Reading } from '../../tables/reading';
import { fetched } from '../fetched';
import { PREVIOUS } from '../plant/previous';
import { workbookFile } from '../workbook-file';
import { firstLook, ignoring } from './first-look';
import { namedApart, tablesIn, type InputTable } from './inputs';
import { nameableColumns } from './overview';
import type { Created, Input, Job, Opened, Planner, Request, Result, Review } from './protocol';
import { itemTableOf, lineReview, planReview, readingReview } from './reviews';
import { scheduleResult } from './schedule-summaries';
import { numberIn, plantSettingsOf, scheduleOptionsOf } from './settings';
import { wheelResult } from './summaries';

const FILE_NAMES = { plan: 'Plan', wheel: 'Wheel', schedule: 'Schedule' };

type Run = <Value>(work: Work<Value>) => Promise<Value>;

/** The open tables, and the last of what was worked out from them. Each `key` says for what. */
interface Session {
  byInput: Map<string, NamedGrid[]>;
  tables: InputTable[];
  leftOver: string[];
  reading?: { key: string; plant: Reading; plans: Partial<Record<Model, PlanRow[]>> };
  schedule?: { key: string; plan: SchedulePlan; result: Result };
}

export class LocalPlanner implements Planner {
  private session: Session = { byInput: new Map(), tables: [], leftOver: [] };

  async open(inputs: Input[], how: 'added' | 'afresh'): Promise<Opened> {
    const byInput = new Map(how === 'added' ? this.session.byInput : []);
    for (const input of inputs) byInput.set(input.id, await tablesIn(input));
    const tables = namedApart(byInput);
    const opened = firstLook(tables);
    this.session = { byInput, tables, leftOver: opened.leftOver };
    return opened;
  }

  async review(request: Request, sought: string): Promise<Review> {
    const { plant, plans } = this.read(request);
    const review = readingReview(plant, request);
    if (plant.questions.length > 0)
      return { ...review, nameable: nameableColumns(plant, this.session.tables) };
    const { model, purpose } = request;
    if (purpose !== 'plan') return { ...review, ...(await lineReview(plant, request)) };
    return { ...review, ...planReview(plant, (plans[model] ??= planItems(plant.table, model)), sought) };
  }

  async schedule(request: Request, job: Job): Promise<Result> {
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

  private async build(request: Request, run: Run): Promise<Created & { output: WorkbookSpec }> {
    const { model, purpose, choices } = request;
    if (purpose === 'schedule') {
      const { plan, result } = await this.scheduleFor(request, run, checkWorkbookSize);
      return { output: scheduleWorkbook(plan), result };
    }
    const { plant, plans } = this.settled(request);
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
    return { output: { sheets: [wheelSheet(table, plan, model)] }, result };
  }

  /** `check` may refuse it, before any search. */
  private async scheduleFor(
    request: Request,
    run: Run,
    check?: typeof checkWorkbookSize,
  ): Promise<NonNullable<Session['schedule']>> {
    const { session } = this;
    const key = JSON.stringify(request);
    if (session.schedule?.key === key) {
      check?.(session.schedule.plan);
      return session.schedule;
    }
    const { plant } = this.settled(request);
    const problem = problemOfReading(plant, scheduleOptionsOf(request, plant));
    check?.(problem);
    const plan = await run(planSchedule(problem));
    return (session.schedule = { key, plan, result: scheduleResult(plan, problem.remarks) });
  }

  private read(request: Request): NonNullable<Session['reading']> {
    const { session } = this;
    const leftOver = session.leftOver.filter((name) => !request.roles.some(([chosen]) => chosen === name));
    const [previous] = request.roles.find(([, role]) => role === PREVIOUS) ?? [];
    const roles = [...ignoring(leftOver), ...request.roles].filter(([name]) => name !== previous);
    const settings = plantSettingsOf({ ...request, roles });
    const key = JSON.stringify([settings, previous]);
    if (session.reading?.key !== key) {
      const tables = session.tables.map((table): NamedGrid =>
        table.name === previous ? { ...table, role: PREVIOUS } : table,
      );
      session.reading = { key, plant: readPlant(tables, settings), plans: {} };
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
