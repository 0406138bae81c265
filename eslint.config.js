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

/** These know a plant only as a `Plant`: neither its tables, nor the parts of `planning` that take tables. */
const BEHIND_PLANT = {
  planning: [
    '{problem,lines,schedule-report}/**',
    '{schedule*,wheel,lines,plant-problem,figure-remarks,working-days}.ts',
  ],
  library: ['**'],
  sheets: ['schedule/**'],
};
const NO_TABLES = {
  regex: '^(\\.\\./)+tables/|^(\\./|(\\.\\./)+(planning/)?)(inputs|plan|notices|results|given-item|reading)$',
  message: 'Take it from the Plant, and not from its tables',
};

/**
 * @param {string} folder
 * @param {string[]} [files] Within the folder.
 * @param {{ regex: string, message: string }[]} [more] What else they may not import.
 * @returns {import('typescript-eslint').ConfigArray[number]}
 */
function importRule(folder, files = ['**'], more = []) {
  const allowed = MAY_IMPORT[folder] ?? [];
  const banned = Object.keys(MAY_IMPORT).filter((other) => other !== folder && !allowed.includes(other));
  const patterns = [
    {
      regex: `^(\\.\\./)+(${banned.join('|')})(/|$)`,
      message: `${folder}/ may import: ${allowed.join(', ')}`,
    },
    ...(folder === 'model' ? [{ regex: '^[^.]', message: 'model/ imports nothing' }] : []),
    ...more,
  ];
  return {
    files: files.map((glob) => `src/${folder}/${glob}`),
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': folder === 'excel' ? 'off' : ['error', 'Excel', 'Office', 'OfficeExtension'],
    },
  };
}

const importDirection = [
  ...Object.keys(MAY_IMPORT).map((folder) => importRule(folder)),
  ...Object.entries(BEHIND_PLANT).map(([folder, files]) => importRule(folder, files, [NO_TABLES])),
];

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
