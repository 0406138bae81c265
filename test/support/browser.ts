import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser, Page, Route } from 'playwright-core';
import type { Argument, FunctionResult, Host } from '../host';
import { OFFICE_JS, officeFile } from '../host/office-js';
import { installBridge } from '../host/wire/bridge';
import { Connection } from '../host/wire/connection';
import type { Call, Metadata } from '../host/wire/functions';
import { playwright } from './large-packages';
import { findTool } from './tools';

const ORIGIN = 'https://add-in.test/';
const BLOCKED_TELEMETRY = /telemetryservice\.firstpartyapps.*Content Security Policy/s;
const DIST = join(__dirname, '../../dist');

/** Playwright's own list, repeated because Chromium heeds only the last `--disable-features`. */
const DISABLED_BY_PLAYWRIGHT = `AimEnabled AvoidCorsURLLoaderRestartOnRedirect
  AvoidUnnecessaryBeforeUnloadCheckSync DestroyProfileOnBrowserClose HttpsFirstBalancedModeAutoEnable
  HttpsUpgrades LensOverlay MediaRouter NetworkTimeServiceQuerying OptimizationHints PaintHolding
  PreconnectToSearch SuppressFullscreenFromUnfocusedView TcpPortRandomizationWin
  ThirdPartyStoragePartitioning msEdgeUpdateLaunchServicesPreferredVersion msForceBrowserSignIn`.split(/\s+/);
/** Each new context would otherwise start processes for an address bar and a next page that no test uses. */
const UNUSED_FEATURES = [
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'PreloadTopChromeWebUI',
  'SpareRendererForSitePerProcess',
];

export interface PaneOptions {
  /** Without one, the page is open in a plain browser. */
  host?: Host;
  officeJs?: 'real' | 'blocked' | 'hangs';
  /** A running server to load the pane from, instead of `folder`. */
  baseUrl?: string;
  folder?: string;
  /** The made-up address at which `folder` appears. */
  address?: string;
  colorScheme?: 'light' | 'dark';
  forcedColors?: 'active' | 'none';
  locale?: string;
  width?: number;
}

export interface Pane {
  page: Page;
  /** Every address that the page asked for. */
  requests: string[];
  /** Uncaught errors, and errors on the console. */
  errors: string[];
  /** Attempts of office.js to open Microsoft's telemetry, which the page's policy is meant to stop. */
  blocked: string[];
  callFunction(id: string, args: Argument[]): Promise<FunctionResult>;
  /** Much quicker than one call after another. */
  callFunctions(calls: Call[]): Promise<FunctionResult[]>;
  /** Answers the request for office.js that hangs, and all later ones. */
  releaseOfficeJs(): void;
  close(): Promise<void>;
}

export function launchBrowser(): Promise<Browser> {
  const executablePath = findTool('chromium');
  if (!executablePath) throw new Error('Chromium was not found. Set CHROMIUM_PATH to it.');
  const disabled = [...DISABLED_BY_PLAYWRIGHT, ...UNUSED_FEATURES];
  // The first switch lets a test read the command line.
  return playwright().chromium.launch({
    executablePath,
    args: ['--enable-automation', `--disable-features=${disabled.join(',')}`],
  });
}

/** Connects each document that the page loads to the host, so that a reload sees the saved settings. */
async function attach(page: Page, host: Host) {
  let connection: Connection | undefined;
  const current = () => {
    if (!connection) throw new Error('The page has not loaded office.js.');
    return connection;
  };
  await page.exposeFunction('hostExecute', (body: string, flags: number) => current().execute(body, flags));
  await page.exposeFunction('hostSave', (settings: Record<string, string>) =>
    current().saveSettings(settings),
  );
  return {
    current,
    close: () => connection?.close(),
    async connect() {
      connection?.close();
      connection = new Connection(host, (messages) => {
        // A message to a page that has closed is lost.
        page.evaluate(`hostBridge.deliver(${JSON.stringify(messages)})`).catch(() => {});
      });
      const startup = JSON.stringify(connection.startup());
      const link = '{ execute: hostExecute, saveSettings: hostSave }';
      await page.evaluate(`void (window.hostBridge = (${installBridge})(window, ${startup}, ${link}))`);
    },
  };
}

function serve(route: Route, path: string): Promise<void> {
  return existsSync(path) ? route.fulfill({ path }) : route.fulfill({ status: 404 });
}

/** Opens the task pane. Nothing reaches the network, except for addresses under `baseUrl`. */
export async function openPane(browser: Browser, options: PaneOptions = {}): Promise<Pane> {
  const {
    host,
    officeJs = 'real',
    baseUrl,
    folder = DIST,
    address = ORIGIN,
    colorScheme,
    forcedColors,
    locale,
    width = 320,
  } = options;
  const base = baseUrl?.replace(/\/?$/, '/') ?? address;
  const context = await browser.newContext({
    viewport: { width, height: 720 },
    colorScheme,
    forcedColors,
    locale,
    ignoreHTTPSErrors: baseUrl !== undefined,
  });
  const page = await context.newPage();
  const excel = host && (await attach(page, host));

  const requests: string[] = [];
  const errors: string[] = [];
  const blocked: string[] = [];
  context.on('request', (request) => requests.push(request.url()));
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => {
    const wasAskedFor = officeJs === 'blocked' && message.location().url === OFFICE_JS;
    if (BLOCKED_TELEMETRY.test(message.text())) blocked.push(message.text());
    else if (message.type() === 'error' && !wasAskedFor) errors.push(message.text());
  });

  let releaseOfficeJs!: () => void;
  const released = new Promise<void>((resolve) => (releaseOfficeJs = resolve));
  await context.route('**/*', async (route) => {
    const url = route.request().url();
    if (url.startsWith(base))
      return baseUrl
        ? route.continue()
        : serve(route, join(folder, url.slice(base.length).replace(/[?#].*/, '')));
    const file = officeFile(url);
    if (!file || officeJs === 'blocked') return route.abort();
    if (officeJs === 'hangs') await released;
    if (url === OFFICE_JS) await excel?.connect();
    return serve(route, file);
  });
  await page.goto(`${base}taskpane.html`, { waitUntil: officeJs === 'hangs' ? 'commit' : 'load' });

  async function readMetadata(): Promise<Metadata> {
    if (baseUrl) return (await context.request.get(`${base}functions.json`)).json();
    return JSON.parse(readFileSync(join(folder, 'functions.json'), 'utf8'));
  }

  async function callFunctions(calls: Call[]): Promise<FunctionResult[]> {
    if (!excel) throw new Error('Custom functions need a host.');
    return excel.current().functions.call(await readMetadata(), calls);
  }

  return {
    page,
    requests,
    errors,
    blocked,
    releaseOfficeJs,
    callFunctions,
    callFunction: async (id, args) => (await callFunctions([[id, args]]))[0] ?? null,
    async close() {
      excel?.close();
      await context.close();
    },
  };
}
