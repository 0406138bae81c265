// An ESLint rule: no file may import itself through others. Types, re-exports and `import()` count.
const { existsSync, readFileSync, statSync } = require('node:fs');
const { dirname, join, relative } = require('node:path');
const { preProcessFile } = require('typescript');

const ENDINGS = ['.ts', '.tsx', '/index.ts', '/index.tsx'];

/**
 * The graph of imports. A file is read once, and again only if it changes, as it may under an editor.
 * @type {Map<string, { modified: number, targets: string[] }>}
 */
const graph = new Map();

/** @param {string} file */
const statOf = (file) => statSync(file, { throwIfNoEntry: false });

/**
 * The project's own files that a text imports, each with the position of its path.
 * @param {string} file
 * @param {string} text
 */
function importsIn(file, text) {
  return preProcessFile(text).importedFiles.flatMap(({ fileName, pos }) => {
    if (!fileName.startsWith('.')) return [];
    const target = ENDINGS.map((ending) => join(dirname(file), fileName + ending)).find(existsSync);
    return target ? [{ target, pos }] : [];
  });
}

/** @param {string} file */
function targetsOf(file) {
  const modified = statOf(file)?.mtimeMs;
  if (modified === undefined) return [];
  const known = graph.get(file);
  if (known?.modified === modified) return known.targets;
  const targets = importsIn(file, readFileSync(file, 'utf8')).map(({ target }) => target);
  graph.set(file, { modified, targets });
  return targets;
}

/**
 * A chain of imports, both ends included.
 * @param {string} from
 * @param {string} to
 * @param {Set<string>} seen Files that need no second visit.
 * @returns {string[] | undefined}
 */
function chainBetween(from, to, seen) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const target of targetsOf(from)) {
    const rest = chainBetween(target, to, seen);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

/** @type {import('eslint').Rule.RuleModule} */
const noImportCycle = {
  meta: {
    type: 'problem',
    schema: [],
    messages: { cycle: 'A cycle of imports: {{chain}}. Move what they share to a file of its own.' },
  },
  create: (context) => ({
    Program() {
      const { filename, sourceCode, cwd } = context;
      const seen = new Set();
      for (const { target, pos } of importsIn(filename, sourceCode.text)) {
        const files = chainBetween(target, filename, seen);
        if (!files) continue;
        const chain = [filename, ...files].map((file) => relative(cwd, file)).join(' → ');
        context.report({ loc: sourceCode.getLocFromIndex(pos), messageId: 'cycle', data: { chain } });
        // Some of the files seen lead back here, and the next import may pass through them too.
        seen.clear();
      }
    },
  }),
};

module.exports = { noImportCycle };
