import type { Scalar } from '../workbook/state';
import {
  type Argument,
  type FunctionInfo,
  type Metadata,
  Rejected,
  isRectangle,
  shapeArguments,
} from './function-arguments';
import { ActionType, type Message, type WireAction, type WireRequest, type WireResponse } from './protocol';

export type { Argument, Metadata };
export type Call = [id: string, args: Argument[]];

/** `null` is passed on as it came, although Excel is reported to show it as 0. */
type Shown = Scalar | null | { error: string; message?: string };
export type FunctionResult = Shown | Shown[][];

type Outcome = [callId: number, succeeded: boolean, value: unknown, errorCode?: number];

const FUNCTION_CATEGORY = 1;
const INVOCATION = 1000;
const ALLOW_ERRORS = 4;
const ERRORS: Record<number, string> = { 1: '#N/A', 5: '#DIV/0!', 6: '#NUM!', 7: '#VALUE!', 8: '#NULL!' };

/** Calls custom functions in a page, and answers the runtime that hosts them there. */
export class FunctionCalls {
  private readonly waiting = new Map<number, (outcome: Outcome) => void>();
  private lastId = 0;
  private markReady = () => {};
  private readonly ready = new Promise<void>((resolve) => (this.markReady = resolve));

  constructor(private readonly send: (messages: Message[]) => void) {}

  /** Sends the calls together, since the runtime waits half a second between batches of results. */
  async call(metadata: Metadata, calls: Call[]): Promise<FunctionResult[]> {
    await this.ready;
    const messages: Message[] = [];
    const results = calls.map((call) => this.prepare(metadata, call, messages));
    if (messages.length) this.send(messages);
    return Promise.all(results);
  }

  /** Answers a batch that is addressed to one of Excel's services rather than to the workbook. */
  serve({ Actions }: WireRequest): WireResponse {
    return { Results: Actions.map((action) => ({ ActionId: action.Id, Value: this.answer(action) })) };
  }

  private answer({ ActionType: type, Name, ArgumentInfo }: WireAction): unknown {
    if (type === ActionType.instantiate) return {};
    if (Name === '_GetEnabledFeatures') return [];
    if (Name === '_SetOsfControlContainerReadyForCustomFunctions') this.markReady();
    if (Name === 'SetInvocationArrayResults') {
      for (const outcome of ArgumentInfo?.Arguments?.[0] as Outcome[]) {
        this.waiting.get(outcome[0])?.(outcome);
        this.waiting.delete(outcome[0]);
      }
    }
    return null;
  }

  private prepare(metadata: Metadata, [id, args]: Call, messages: Message[]): Promise<FunctionResult> {
    const info = metadata.functions.find((each) => each.id === id);
    if (!info) throw new Error(`functions.json has no function with the id ${id}.`);
    const allowErrors = metadata.allowErrorForDataTypeAny ?? false;
    const callId = ++this.lastId;
    try {
      const invocation = [
        callId,
        id,
        shapeArguments(info, args, allowErrors),
        null,
        allowErrors ? ALLOW_ERRORS : 0,
      ];
      messages.push([FUNCTION_CATEGORY, INVOCATION, '', JSON.stringify(invocation)]);
    } catch (error) {
      if (error instanceof Rejected) return Promise.resolve({ error: error.message });
      throw error;
    }
    const outcome = new Promise<Outcome>((resolve) => this.waiting.set(callId, resolve));
    return outcome.then((finished) => toResult(info, finished));
  }
}

function toResult({ id, result }: FunctionInfo, [, succeeded, value, code = 0]: Outcome): FunctionResult {
  if (!succeeded) return shownError(ERRORS[code] ?? '#VALUE!', code in ERRORS ? String(value) : undefined);
  if (!Array.isArray(value)) return shown(value);
  if (result?.dimensionality !== 'matrix') throw new Error(`${id} returned an array but is not declared to.`);
  if (!isRectangle(value)) throw new Error(`${id} returned an array that is not a rectangle.`);
  return value.map((row: unknown[]) => row.map(shown));
}

function shown(value: unknown): Shown {
  if (typeof value !== 'object' || value === null) return value as Shown;
  const { code, message } = value as { code?: string; message?: string };
  if (!code) throw new Error(`A cell cannot show ${JSON.stringify(value)}.`);
  return shownError(code, message);
}

/** Only these two errors carry a message to the cell. */
function shownError(error: string, message?: string): Shown {
  return message && (error === '#VALUE!' || error === '#N/A') ? { error, message } : { error };
}
