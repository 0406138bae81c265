import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { analystsHost } from '../sharing/workbook';
import { COMMAND, useCommand } from '../support/command';
import { button, downloadBy, sees, usePanes } from '../support/pane';
import { EXAMPLE_FILE } from '../support/plan-tables';
import { describeWith } from '../support/tools';

const ADDRESS = 'https://tools.example.test/planning/epq/';
const { run, failure, path } = useCommand();

function site(url = ADDRESS.slice(0, -1)) {
  expect(run('site', '--url', url, '--out', 'www/epq')).toMatchObject({ status: 0, stderr: '' });
  const folder = path('www/epq');
  const names = readdirSync(folder, { recursive: true }).filter((name) =>
    statSync(join(folder, name)).isFile(),
  );
  return { folder, names, read: (name) => readFileSync(join(folder, name), 'utf8') };
}

test('no localhost is left, and every address names a file of the site', () => {
  const { folder, names, read } = site();
  expect(
    names.filter((name) => /^(cli|lib)/.test(name) || /localhost|127\.0\.0\.1/i.test(read(name))),
  ).toEqual([]);
  const addresses = ['manifest.xml', 'functions.json'].flatMap((name) => read(name).match(/https:[^"#]*/g));
  expect(addresses.length).toBeGreaterThan(20);
  expect(
    addresses.filter(
      (address) => !address.startsWith(ADDRESS) || !existsSync(join(folder, address.slice(ADDRESS.length))),
    ),
  ).toEqual([]);
  expect(read('NOTICES.txt')).toMatch(/== preact .*Permission is hereby granted/s);
});

test('an address with special characters stays an address', () => {
  expect(site("https://example.test/R&D/$'s plan").read('manifest.xml')).toContain(
    '"https://example.test/R%26D/$%27s%20plan/taskpane.html"',
  );
});

test.each([
  ['http://example.test/', /starts with https/],
  ['example.test', /starts with https/],
  ['https://example.test/?x=1', /folder alone/],
  ['https://example.test/taskpane.html', /folder alone/],
  ['https://ann:secret@example.test/', /"https:\/\/…@example.test\/".*folder alone/],
])('--url %s is refused', (url, message) => {
  expect(failure('site', '--url', url, '--out', 'www')).toMatch(message);
  expect(existsSync(path('www'))).toBe(false);
});

test('a folder in use is written into only when forced, and keeps its other files', () => {
  mkdirSync(path('www'));
  writeFileSync(path('www/index.html'), 'ours');
  expect(failure('site', '--url', ADDRESS, '--out', 'www')).toMatch(/not empty.*--force/);
  expect(failure('site', '--url', ADDRESS, '--out', 'www/index.html')).toMatch(/Cannot write/);
  expect(failure('site', '--url', ADDRESS, '--out', join(dirname(COMMAND), '../www'))).toMatch(
    /inside the built add-in/,
  );
  expect(run('site', '--url', ADDRESS, '--out', 'www', '--force').status).toBe(0);
  expect(readdirSync(path('www'))).toEqual(expect.arrayContaining(['index.html', 'manifest.xml']));
});

describeWith('chromium')('the site, under its sub-path and its content security policy', () => {
  const open = usePanes();
  const tab = (page, name) => page.getByRole('tab', { name }).click();
  const foreign = (requests) =>
    requests.filter(
      (url) =>
        ![ADDRESS, 'https://officeapis.public.onecdn.static.microsoft/1/', 'blob:'].some((start) =>
          url.startsWith(start),
        ),
    );

  test('does all its work in Excel, and asks for nothing but its own files and office.js', async () => {
    const { page, requests, callFunction } = await open({
      ...site(),
      address: ADDRESS,
      host: analystsHost(),
    });
    expect(await callFunction('EPQ.T1', [100, 15, 1, 2, 2, 0.01, 0.02])).toBeNear([[7.6372443055905315]]);
    for (const [name, action, outcome] of [
      ['Lot size', 'Create sensitivity sheet', 'Added the sheet "Sensitivity"'],
      ['Share', 'Prepare for sharing', 'Nothing has changed yet'],
      ['Share', 'Replace 10 formulas', 'Replaced 10'],
      ['Help', 'Insert examples', 'Added the sheet "EPQ examples"'],
    ]) {
      await tab(page, name);
      await button(page, action).click();
      await sees(page, outcome);
    }
    expect(requests).toContain(`${ADDRESS}taskpane.js`);
    expect(foreign(requests)).toEqual([]);
  });

  test('plans a dropped file in a plain browser, and sends it nowhere', async () => {
    const { page, requests } = await open({ ...site(), address: ADDRESS });
    await tab(page, 'Plant');
    await page.locator('#files').setInputFiles(EXAMPLE_FILE);
    await page.fill('#daysPerYear', '240');
    await page.fill('#hoursPerDay', '8');
    expect((await downloadBy(page, 'Create plan sheet')).name).toMatch(/\.xlsx$/);
    expect(foreign(requests)).toEqual([]);
  });

  test('office.js cannot open its own telemetry', async () => {
    const { page, requests, blocked } = await open({ ...site(), address: ADDRESS });
    while (blocked.length === 0) await page.waitForEvent('console');
    expect(foreign(requests)).toEqual([]);
  });

  test('loads at most 60 kB gzipped at first, office.js aside', async () => {
    const { folder } = site();
    const { requests } = await open({ folder, address: ADDRESS, host: analystsHost() });
    const own = requests.filter((url) => url.startsWith(ADDRESS)).map((url) => url.slice(ADDRESS.length));
    expect(own).toContain('taskpane.js');
    expect(
      own.reduce((sum, name) => sum + gzipSync(readFileSync(join(folder, name))).length, 0),
    ).toBeLessThanOrEqual(60_000);
  });

  test('the policy is in force', async () => {
    const { page, errors } = await open({ ...site(), address: ADDRESS });
    const blocked = await page.evaluate(
      () =>
        new Promise((resolve) => {
          document.addEventListener('securitypolicyviolation', (event) => resolve(event.effectiveDirective));
          document.head.append(
            Object.assign(document.createElement('script'), { textContent: 'document.title = "ran"' }),
          );
        }),
    );
    expect([blocked, await page.title()]).toEqual(['script-src-elem', 'EPQ for Excel']);
    expect(errors.splice(0)).toEqual([expect.stringContaining('Content Security Policy')]);
  });
});
