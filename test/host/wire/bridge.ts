import type { Theme } from '../host';
import type { Message, Reply } from './protocol';

/** What office.js reads without waiting, so that the page must hold it beforehand. */
export interface Startup {
  excelApi: string;
  theme?: Theme;
  settings: Record<string, string>;
}

/** The way from the page to the host. */
export interface Link {
  execute(body: string, flags: number): Promise<Reply>;
  saveSettings(serialized: Record<string, string>): Promise<boolean>;
}

export interface Bridge {
  startup: Startup;
  deliver(messages: Message[]): void;
}

/**
 * Gives a page the `window.external` of Excel for Windows. It must run before office.js. Its source
 * text is sent to the browser, so it can use nothing from outside its own body.
 */
export function installBridge(page: object, startup: Startup, link: Link): Bridge {
  const EXECUTE_BATCH = 93;
  const MESSAGE_EVENT = 33;
  const INTERNAL_ERROR = 5001;
  type Done = (result: unknown) => void;

  const safeArray = (items: unknown[]) => ({ toArray: () => items, dimensions: () => 1 });
  let onMessage: ((event: number, payload: unknown) => void) | undefined;

  const bridge: Bridge = {
    startup,
    deliver: (messages) =>
      onMessage?.(MESSAGE_EVENT, safeArray(messages.map((message) => safeArray([...message, '', false])))),
  };

  const settings = {
    Read(keys: string[], values: string[]) {
      keys.push(...Object.keys(bridge.startup.settings));
      values.push(...Object.values(bridge.startup.settings));
    },
    async WriteAsync(keys: string[], values: string[], done: Done) {
      const serialized = Object.fromEntries(keys.map((key, index) => [key, String(values[index])]));
      const saved = await link.saveSettings(serialized);
      if (saved) bridge.startup.settings = serialized;
      done(saved ? 0 : INTERNAL_ERROR);
    },
  };

  const context = {
    GetAppType: () => 1,
    GetSolutionRef: () => 'add-in',
    GetAppVersionMajor: () => 16,
    GetAppVersionMinor: () => 1,
    GetHostFullVersion: () => '16.0.0.0',
    GetAppUILocale: () => 'en-US',
    GetAppDataLocale: () => 'en-US',
    GetDocUrl: () => 'Book1.xlsx',
    GetAppCapabilities: () => 0,
    GetActivationMode: () => 0,
    GetControlIntegrationLevel: () => 1,
    GetInitialDisplayMode: () => 2,
    GetSettings: () => settings,
    GetSupportedMatrix: () =>
      JSON.stringify({
        ExcelApi: bridge.startup.excelApi,
        CustomFunctions: '1.9',
        CustomFunctionsRuntime: '1.3',
        DelayForCellEdit: '1.1',
        Settings: '1.1',
        SharedRuntime: '1.1',
      }),
    GetOfficeThemeInfo() {
      const { theme } = bridge.startup;
      const colors = Object.entries(theme ?? {}).map(([name, hex]) => [name, parseInt(hex.slice(1), 16)]);
      return JSON.stringify(theme ? Object.fromEntries(colors) : null);
    },
  };

  const external = {
    // The last field asks for the shared runtime and for custom functions to start.
    GetHostInfo: () => 'Excel$Win32$16.01$en-US$$$disableLogging$3',
    GetContext() {
      // This build of office.js means to check requirement sets, but sets the flag on the wrong class.
      const { OfficeExtension } = page as { OfficeExtension?: { CommonUtility: Record<string, unknown> } };
      if (OfficeExtension) OfficeExtension.CommonUtility._doApiNotSupportedCheck = true;
      return context;
    },
    async Execute(method: number, [request]: unknown[][], done: Done) {
      if (method !== EXECUTE_BATCH || !request) return done(safeArray([INTERNAL_ERROR]));
      const { status, body } = await link.execute(request[4] as string, request[6] as number);
      done(safeArray(status ? [status] : [status, safeArray([200, safeArray([]), body])]));
    },
    RegisterEvent(event: number, _target: string, handler: typeof onMessage, done: Done) {
      if (event === MESSAGE_EVENT) onMessage = handler;
      done(safeArray([event === MESSAGE_EVENT ? 0 : INTERNAL_ERROR]));
    },
    UnregisterEvent: (_event: number, _target: string, done: Done) => done(safeArray([0])),
  };

  Object.defineProperty(page, 'external', { value: external, configurable: true });
  return bridge;
}
