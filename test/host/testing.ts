/** Shared by the stand-in's own tests. */
import { type OfficeConnection, connectOffice } from '../support/office';
import { Host } from '.';

export type Step<T = unknown> = (sheet: Excel.Worksheet, context: Excel.RequestContext) => T;

/** Gives each test a new workbook behind the real office.js. */
export function useExcel(): { host: Host; open(host: Host): Promise<void> } {
  let office: OfficeConnection;
  const excel = {
    host: new Host(),
    async open(host: Host) {
      excel.host = host;
      await office.use(host);
    },
  };
  beforeAll(async () => void (office = await connectOffice(excel.host)));
  beforeEach(() => excel.open(new Host()));
  afterAll(() => office.close());
  return excel;
}

/** Runs a step on Sheet1 and syncs. */
export function run<T>(step: Step<T | Promise<T>>): Promise<T> {
  return Excel.run(async (context) => {
    const result = await step(context.workbook.worksheets.getItem('Sheet1'), context);
    await context.sync();
    return result;
  });
}

export function errorOf(step: Step): Promise<string | undefined> {
  return run(step).then(
    () => undefined,
    (error: OfficeExtension.Error) => error.code ?? String(error),
  );
}
