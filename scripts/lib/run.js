const { spawn } = require('node:child_process');
const { join } = require('node:path');

const ROOT = join(__dirname, '..', '..');

/**
 * Starts a program in the project's folder, with its output on this terminal.
 * `watch` names a stream, 'stdout' or 'stderr', whose text is also kept.
 * `finished` gives `{ ok, output }` and never rejects.
 */
function launch(command, args, { watch, shell = false } = {}) {
  const stdio = ['stdin', 'stdout', 'stderr'].map((name) => (name === watch ? 'pipe' : 'inherit'));
  const child = spawn(command, args, { cwd: ROOT, stdio, shell });
  let output = '';
  child[watch]?.setEncoding('utf8').on('data', (text) => {
    output += text;
    process[watch].write(text);
  });
  const finished = new Promise((resolve) => {
    child.on('error', (error) => {
      console.error(error.message);
      resolve({ ok: false, output });
    });
    child.on('close', (code) => resolve({ ok: code === 0, output }));
  });
  return { child, finished };
}

function node(args, options) {
  return launch(process.execPath, args, options);
}

/** The arguments must need no quoting. */
function npm(args, options) {
  // On Windows `npm` is a batch file, which takes a shell. Its script, when known, does not.
  const script = process.env.npm_execpath;
  if (script?.endsWith('npm-cli.js')) return node([script, ...args], options);
  return launch(['npm', ...args].join(' '), [], { ...options, shell: true });
}

module.exports = { ROOT, node, npm };
