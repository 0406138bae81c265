import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export type Tool = 'chromium' | 'libreoffice';

interface Whereabouts {
  /** The environment variable that overrides the search. */
  variable: string;
  /** Names on PATH. */
  commands: string[];
  /** Under Program Files or the user's local application data. */
  windows: string[];
  /** Under /Applications. */
  mac: string[];
  install: string;
}

const TOOLS: Record<Tool, Whereabouts> = {
  chromium: {
    variable: 'CHROMIUM_PATH',
    commands: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'],
    windows: [
      'Chromium/Application/chrome.exe',
      'Google/Chrome/Application/chrome.exe',
      'Microsoft/Edge/Application/msedge.exe',
    ],
    mac: [
      'Chromium.app/Contents/MacOS/Chromium',
      'Google Chrome.app/Contents/MacOS/Google Chrome',
      'Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
    ],
    install: 'Install Chromium, Chrome or Edge (Debian: sudo apt-get install chromium)',
  },
  libreoffice: {
    variable: 'SOFFICE_PATH',
    commands: ['soffice', 'libreoffice'],
    // soffice.exe detaches from the console; soffice.com waits and prints.
    windows: ['LibreOffice/program/soffice.com'],
    mac: ['LibreOffice.app/Contents/MacOS/soffice'],
    install: 'Install LibreOffice (Debian: sudo apt-get install libreoffice-calc)',
  },
};

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function under(folders: (string | undefined)[], names: string[]): string[] {
  return names.flatMap((name) => folders.flatMap((folder) => (folder ? [join(folder, name)] : [])));
}

function candidates({ variable, commands, windows, mac }: Whereabouts): string[] {
  const { env, platform } = process;
  const chosen = env[variable];
  if (chosen) return [chosen];

  const path = (env.PATH ?? '').split(delimiter);
  if (platform === 'win32') {
    const programs = commands.flatMap((command) => [`${command}.com`, `${command}.exe`]);
    const roots = [env.ProgramFiles, env['ProgramFiles(x86)'], env.LOCALAPPDATA];
    return [...under(path, programs), ...under(roots, windows)];
  }
  const applications = platform === 'darwin' ? ['/Applications', `${env.HOME}/Applications`] : [];
  return [...under(path, commands), ...under(applications, mac)];
}

/** The full path of a program that some tests need, or undefined when it is not installed. */
export function findTool(tool: Tool): string | undefined {
  return candidates(TOOLS[tool]).find(isProgram);
}

/** `npm test` looks for this prefix in order to repeat the warning after the last test. */
function warning(tool: Tool): string {
  const { install, variable } = TOOLS[tool];
  return `MISSING TOOL: the tests that need ${tool} did not run. ${install}, or set ${variable} to it.`;
}

/**
 * `describe` for tests that need outside programs. Without them the tests are skipped with a warning,
 * except in CI, where a skip would pass unnoticed and so the block fails.
 */
export function describeWith(...tools: Tool[]): (name: string, body: () => void) => void {
  const warnings = tools.filter((tool) => !findTool(tool)).map(warning);
  if (warnings.length === 0) return describe;

  const message = warnings.join('\n');
  return (name, body) => {
    if (process.env.CI === 'true') {
      test(`${name} has ${tools.join(' and ')}`, () => {
        throw new Error(message);
      });
    } else {
      // Not console.warn: jest drops the console output of a file whose tests are all skipped.
      process.stderr.write(`${message}\n`);
      describe.skip(name, body);
    }
  };
}
