import { execFileSync, execSync, spawn } from 'node:child_process';
import { copyFileSync, cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { EXAMPLE_FILE } from './support/plan-tables';
import { readWorkbook } from './support/workbook-file';

const ROOT = join(__dirname, '..');
let folder;
const installed = (path) => join(folder, 'node_modules/epq-for-excel', path);
const shell = (command, cwd = folder) => execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe' });
const epq = (args) => shell(`${join('node_modules', '.bin', 'epq')} ${args}`);
const node = (...args) => execFileSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });

beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), 'epq-package-'));
  // A copy without scripts is packed, since building again would pull dist/ from under the other tests.
  const { scripts, ...manifest } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  expect(scripts.prepare).toBe('npm run build');
  const copy = join(folder, 'copy');
  for (const name of [...manifest.files, 'README.md', 'LICENSE', '.gitignore', 'src'])
    cpSync(join(ROOT, name), join(copy, name), { recursive: true });
  writeFileSync(join(copy, 'package.json'), JSON.stringify(manifest));
  const tarball = shell('npm pack --silent --pack-destination ..', copy).trim();
  rmSync(copy, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{}');
  shell(`npm install --offline --no-audit --no-fund ./${tarball}`);
});
afterAll(() => rmSync(folder, { recursive: true }));

test('the tarball brings no other package and no source, and carries the licences', () => {
  expect(readdirSync(join(folder, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
    'epq-for-excel',
  ]);
  expect(readdirSync(installed('')).sort()).toEqual([
    'LICENSE',
    'README.md',
    'dist',
    'docs',
    'examples',
    'package.json',
  ]);
  const notices = readFileSync(installed('dist/cli/NOTICES.txt'), 'utf8');
  const bundled = new Set(
    readFileSync(installed('dist/cli/epq.js'), 'utf8').match(/(?<=node_modules\/)(@[\w-]+\/)?[\w-]+(?=\/)/g),
  );
  expect(bundled.size).toBeGreaterThan(2);
  for (const name of bundled) expect(notices).toContain(`== ${name} `);
});

test('epq sensitivity and epq plan work', () => {
  epq(
    'sensitivity --setup-cost 100 --production-rate 15 --defects 1 --demand-rate 2 --holding-cost 2 --out one.xlsx',
  );
  expect(readWorkbook(readFileSync(join(folder, 'one.xlsx'))).named('peak_stock')).toBeNear(
    13.093073414159543,
  );
  copyFileSync(EXAMPLE_FILE, join(folder, 'items.csv'));
  expect(epq('plan items.csv --days-per-year 240 --hours-per-day 8')).toMatch(/Item,Batch,Good units/);
  expect(epq('--version').trim()).toBe(JSON.parse(readFileSync(installed('package.json'), 'utf8')).version);
});

test('epq serve serves the add-in and nothing beside it', async () => {
  // In a home without a development certificate, it speaks plain HTTP.
  const env = { ...process.env, HOME: folder, USERPROFILE: folder };
  const server = spawn(process.execPath, [installed('dist/cli/epq.js'), 'serve', '--port', '0'], { env });
  try {
    const pane = await new Promise((resolve) =>
      server.stdout.once('data', (text) => resolve(/http\S+/.exec(text)[0])),
    );
    const statusOf = async (path) => (await fetch(new URL(path, pane))).status;
    expect(await Promise.all([pane, 'help.html', 'cli/epq.js', '..%2Fpackage.json'].map(statusOf))).toEqual([
      200, 200, 404, 404,
    ]);
  } finally {
    server.kill();
  }
});

test('the library can be imported and required, and has types', () => {
  const use =
    'console.log(bestCycle({ setupCost: 100, productionRate: 15, defects: 1, demandRate: 2, holdingCost: 2 }).peakStock);';
  writeFileSync(join(folder, 'use.mjs'), `import { bestCycle } from 'epq-for-excel'; ${use}`);
  writeFileSync(join(folder, 'use.cjs'), `const { bestCycle } = require('epq-for-excel'); ${use}`);
  for (const file of ['use.mjs', 'use.cjs']) expect(Number(node(file))).toBeNear(13.093073414159543);

  writeFileSync(
    join(folder, 'use.mts'),
    `import { bestCycle } from 'epq-for-excel'; ${use}\n// @ts-expect-error\nbestCycle({ setupCost: 1 });`,
  );
  expect(
    node(require.resolve('typescript/bin/tsc'), '--strict', '--noEmit', '--module', 'nodenext', 'use.mts'),
  ).toBe('');
});
