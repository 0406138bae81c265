import { setImmediate as nextTurn } from 'node:timers/promises';
import { Access } from '../api/access';
import type { ApiObject, EventName } from '../api/define';
import { Workbook } from '../api/workbook';
import type { Host } from '../host';
import { formatArea } from '../workbook/area';
import type { Place } from '../workbook/state';
import { Batch, type Request } from './batch';
import type { Link, Startup } from './bridge';
import { FunctionCalls } from './functions';
import {
  ActionType,
  DELAY_FOR_CELL_EDIT,
  type Message,
  PathType,
  type Reply,
  Status,
  type WireRequest,
} from './protocol';

const MAX_BYTES = 5_000_000;
const EVENT_CATEGORY = 65_536;
const EVENT_TYPES = { changed: 10, calculated: 16 };

/** The host's side of one loaded page. */
export class Connection implements Link {
  readonly functions: FunctionCalls;
  private readonly references = new Map<string, ApiObject>();
  private readonly subscriptions = new Set<EventName>();

  constructor(
    private readonly host: Host,
    private readonly send: (messages: Message[]) => void,
  ) {
    this.functions = new FunctionCalls(send);
    host.connections.add(this);
  }

  close(): void {
    this.host.connections.delete(this);
  }

  startup(): Startup {
    const { excelApi, theme, settings } = this.host;
    return { excelApi, theme, settings: settings.serialize() };
  }

  async saveSettings(serialized: Record<string, string>): Promise<boolean> {
    await nextTurn();
    return this.host.settings.save(serialized);
  }

  async execute(body: string, flags: number): Promise<Reply> {
    await nextTurn();
    const request: WireRequest = JSON.parse(body);
    if (Object.values(request.ObjectPaths).some((path) => path.ObjectPathType === PathType.service)) {
      return { status: Status.ok, body: JSON.stringify(this.functions.serve(request)) };
    }
    const entry: Request = {
      requestBytes: Buffer.byteLength(body),
      responseBytes: 0,
      actions: [],
      delayForCellEdit: (flags & DELAY_FOR_CELL_EDIT) !== 0,
    };
    if (onlyReleases(request)) return this.run(request, entry);

    this.host.requests.push(entry);
    if (entry.requestBytes > MAX_BYTES) return refuse(entry, 'requestTooLarge');
    if (this.host.cellEdit && !entry.delayForCellEdit) return refuse(entry, 'cellEditMode');
    while (this.host.cellEdit) await this.host.cellEdit;
    return this.run(request, entry);
  }

  notify(event: EventName, { sheet, area }: Place, changeType = 'RangeEdited'): void {
    if (!this.subscriptions.has(event)) return;
    const details = { worksheetId: sheet.id, address: formatArea(area), changeType, source: 'Local' };
    setImmediate(() =>
      this.send([[EVENT_CATEGORY, EVENT_TYPES[event], 'Workbook', JSON.stringify(details)]]),
    );
  }

  private run(request: WireRequest, entry: Request): Reply {
    const { host, references, subscriptions } = this;
    const { workbook, evaluate } = host;
    const written: Place[] = [];
    const response = new Batch(request, {
      root: Workbook.of(workbook),
      access: new Access(host.excelApi, { workbook, evaluate, subscriptions, written }),
      references,
      before(action) {
        entry.actions.push(action);
        host.faults.inspect(action);
      },
    }).run();
    for (const place of written) host.announceChange(place);

    const body = JSON.stringify(response);
    entry.responseBytes = Buffer.byteLength(body);
    if (response.Error) entry.error = response.Error.Code;
    return entry.responseBytes > MAX_BYTES ? refuse(entry, 'responseTooLarge') : { status: Status.ok, body };
  }
}

/** office.js sends such a batch by itself after `Excel.run` has returned. */
function onlyReleases({ Actions, ObjectPaths }: WireRequest): boolean {
  return Actions.every((action) =>
    action.ActionType === ActionType.instantiate
      ? ObjectPaths[action.ObjectPathId]?.ObjectPathType === PathType.workbook
      : action.Name === '_RemoveReference',
  );
}

const REFUSALS = {
  cellEditMode: 'InvalidOperationInCellEditMode',
  requestTooLarge: 'RequestPayloadSizeLimitExceeded',
  responseTooLarge: 'ResponsePayloadSizeLimitExceeded',
};

function refuse(entry: Request, reason: keyof typeof REFUSALS): Reply {
  entry.error = REFUSALS[reason];
  return { status: Status[reason] };
}
