import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Linter } from 'eslint';
import { parser } from 'typescript-eslint';
import { noImportCycle } from '../../scripts/lib/no-import-cycle';
import { inTemporaryFolder } from '../support/workbook-file';

const CONFIG = {
  files: ['**/*.ts'],
  languageOptions: { parser },
  plugins: { local: { rules: { cycle: noImportCycle } } },
  rules: { 'local/cycle': 'error' },
};

/** What the rule says of a.ts. */
const lint = (files) =>
  inTemporaryFolder((folder) => {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
    }
    return new Linter({ cwd: folder })
      .verify(files['a.ts'], CONFIG, join(folder, 'a.ts'))
      .map(({ line, message }) => `${line}: ${message}`);
  });

test.each([
  "import { a } from './a';",
  "import type { A } from './a';",
  "export * from './a';",
  "const load = () => import(/* later */ './a');",
  "type A = typeof import('./a');",
])('a cycle closed by %s is refused, and its files are named', (closing) => {
  expect(
    lint({
      'a.ts': "import 'node:fs';\nimport type { B } from './b';",
      'b/index.ts': "import { c } from '../c';",
      'c.tsx': closing,
    }),
  ).toEqual([expect.stringMatching(/^2: A cycle of imports: a.ts → b.index.ts → c.tsx → a.ts\./)]);
});

test('two ways to one file, a comment, and a cycle among others are no cycle of this file', () => {
  expect(
    lint({
      'a.ts': "import './b'; import './c';",
      'b.ts': "import './d'; // import './a';",
      'c.ts': "import './d';",
      'd.ts': "import './c';",
    }),
  ).toEqual([]);
});
