import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { useCommand } from '../support/command';
import { evaluate } from '../support/evaluate';
import { call } from '../support/functions';

const ROOT = join(__dirname, '../..');
const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const TUTORIAL = 'docs/tutorial.md';
const found = (pattern) =>
  PAGES.flatMap((page) => [...read(page).matchAll(pattern)].map((match) => [page, ...match.slice(1)]));

// A formula that does not say what it gives has no third entry, and fails.
const FORMULAS = [
  ...found(/`(=[^`]*EPQ\.[^`]*)`(?: gives (\d+(?:\.\d+)?|#[A-Z/]+!?))?/g),
  ...[...read('dist/help.html').matchAll(/<code>(=[^<]*)<\/code>(?: gives <b>([^<]*))?/g)].map((match) => [
    'help.html',
    ...match.slice(1),
  ]),
];

test.each(FORMULAS)('%s: %s gives %s', async (_page, formula, stated) => {
  const result = await evaluate(formula, (id, args) => call(id.replace('EPQ.', ''), ...args), undefined);
  expect(result.code ?? result.toFixed(stated.split('.')[1]?.length)).toBe(stated);
});

describe('commands', () => {
  const { run, path } = useCommand();

  const commandsOn = (page) => read(page).match(/^npx epq .*$/gm) ?? [];

  // A page's commands share a folder, since one may read what another wrote.
  test.each(PAGES.filter((page) => commandsOn(page).length > 0))('%s', (page) => {
    cpSync(join(ROOT, 'examples'), path('examples'), { recursive: true });
    let printed = '';
    for (const line of commandsOn(page)) {
      const [command, target] = line.split(' > ');
      const words = command.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ''));
      const { status, stdout, stderr } = run(...words.slice(2));
      expect({ line, status, stdout, stderr }).toMatchObject({
        status: 0,
        stdout: expect.stringMatching(/\S/),
      });
      if (target) writeFileSync(path(target), stdout);
      printed += stdout + stderr;
    }
    // The other pages also quote messages about plants that they do not give.
    if (page === TUTORIAL)
      for (const [, quoted] of read(page).matchAll(/```text\n(.*?)```/gs)) expect(printed).toContain(quoted);
  });
});

test.each(found(/```js\n(.*?)```/gs))('%s: the program prints what its comments say', (_page, program) => {
  // From its own folder, a package can import itself by name.
  const printed = execFileSync(process.execPath, ['--input-type=module', '--eval', program], {
    cwd: ROOT,
    encoding: 'utf8',
  });
  expect(printed.trim().split('\n').map(Number)).toBeNear(program.match(/(?<=\/\/ )\d+/g).map(Number));
});

test('every link leads to a file, and to a heading in it', () => {
  const anchorsIn = (path) =>
    read(path)
      .match(/^#+ .*/gm)
      .map((heading) =>
        heading
          .replace(/^#+ |[^\w -]/g, '')
          .toLowerCase()
          .replaceAll(' ', '-'),
      );
  const broken = found(/(?:\]\(|src=")(?!https:)([^)"#]+)(?:#([^)]+))?/g).filter(([page, target, anchor]) => {
    const path = join(dirname(page), target);
    return !existsSync(join(ROOT, path)) || (anchor && !anchorsIn(path).includes(anchor));
  });
  expect(broken).toEqual([]);
});

test('the functions page lists every function', () => {
  for (const { name } of JSON.parse(read('dist/functions.json')).functions)
    expect(read('docs/functions.md')).toContain(`\`${name}`);
});

test('the README’s table lists every page', () => {
  const table = read('README.md').split('## Manual')[1];
  expect(PAGES.slice(1).filter((page) => !table.includes(`](${page})`))).toEqual([]);
});

test('what the tutorial has in bold is a label of the pane or the name of a sheet', () => {
  const source = ['src/taskpane', 'src/sheets/schedule']
    .flatMap((folder) =>
      readdirSync(join(ROOT, folder), { recursive: true }).map((name) => join(folder, name)),
    )
    .filter((path) => /\.tsx?$/.test(path))
    .map(read)
    .join('\n')
    .replace("{inExcel ? 'Insert' : 'Copy'}", 'Insert');
  const labels = read(TUTORIAL).match(/(?<=\s\*\*)[^*]+(?=\*\*)/g);
  // Home is Excel's own tab.
  const unknown = labels.filter((label) => !source.includes(label.replace('Home > ', '')));
  expect(unknown).toEqual([]);
});
