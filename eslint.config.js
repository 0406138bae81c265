const js = require('@eslint/js');
const officeAddins = require('eslint-plugin-office-addins');
const globals = require('globals');
const typescript = require('typescript-eslint');
const { noImportCycle } = require('./scripts/lib/no-import-cycle');

/**
 * Data goes one way: each folder of src/ may import only the folders listed for it.
 * @type {Record<string, string[]>}
 */
const MAY_IMPORT = {
  model: [],
  signatures: ['model'],
  calendar: [],
  search: ['model'],
  line: ['model'],
  wheel: ['model', 'search', 'line'],
  schedule: ['model', 'calendar', 'search'],
  plant: ['model', 'calendar'],
  tables: ['model', 'calendar', 'plant'],
  planning: ['model', 'calendar', 'line', 'wheel', 'schedule', 'plant', 'tables'],
  formulas: ['model', 'signatures'],
  sheets: [
    'model',
    'calendar',
    'line',
    'wheel',
    'schedule',
    'signatures',
    'plant',
    'tables',
    'planning',
    'formulas',
  ],
  sharing: ['model', 'signatures', 'formulas', 'sheets'],
  library: ['model', 'calendar', 'plant', 'line', 'wheel', 'schedule', 'planning'],
  functions: ['model', 'signatures', 'plant', 'tables', 'planning'],
  excel: ['model', 'tables', 'formulas', 'sheets', 'sharing'],
  files: ['model', 'tables', 'sheets'],
  taskpane: [
    'model',
    'calendar',
    'signatures',
    'plant',
    'tables',
    'planning',
    'formulas',
    'sheets',
    'sharing',
    'excel',
    'files',
  ],
  cli: ['model', 'calendar', 'signatures', 'plant', 'tables', 'planning', 'formulas', 'sheets', 'files'],
};

/** @type {import('typescript-eslint').ConfigArray} */
const importDirection = Object.entries(MAY_IMPORT).map(([folder, allowed]) => {
  const banned = Object.keys(MAY_IMPORT).filter((other) => other !== folder && !allowed.includes(other));
  const patterns = [
    {
      regex: `^(\\.\\./)+(${banned.join('|')})(/|$)`,
      message: `${folder}/ may import: ${allowed.join(', ')}`,
    },
    ...(folder === 'model' ? [{ regex: '^[^.]', message: 'model/ imports nothing' }] : []),
  ];
  return {
    files: [`src/${folder}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': folder === 'excel' ? 'off' : ['error', 'Excel', 'Office', 'OfficeExtension'],
    },
  };
});

module.exports = typescript.config(
  { ignores: ['dist/', 'site/'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['**/*.js'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['src/**/*.{ts,tsx}'],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { local: { rules: { 'no-import-cycle': noImportCycle } } },
    rules: {
      'local/no-import-cycle': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
    },
  },
  {
    files: ['src/excel/**'],
    plugins: { 'office-addins': officeAddins },
    rules: {
      'office-addins/call-sync-before-read': 'error',
      'office-addins/load-object-before-read': 'error',
      'office-addins/no-empty-load': 'error',
    },
  },
  importDirection,
);
