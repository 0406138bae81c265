const { npm } = require('./run');

/** The port in manifest.xml. */
const MANIFEST_PORT = 3000;

// These two are fetched on first use instead of being dependencies: they are large, and of no use on Linux.
const CERTIFICATES = 'office-addin-dev-certs@3.0.0';
const SIDELOADER = 'office-addin-debugging@7.0.0';

function exec(...command) {
  // One dependency's install script builds a native key store, which an XML manifest has no use for.
  return ['exec', '--yes', '--ignore-scripts', '--', ...command];
}

function portIn(args) {
  const given = /--port[= ](\S+)/.exec(args.join(' '));
  return given ? Number(given[1]) : MANIFEST_PORT;
}

/**
 * What `npm start` does around the server, given the arguments for `epq serve`. `trust`, `sideload` and
 * `unregister` are arguments for npm; `note` says why there is no sideloading.
 */
function stepsFor(platform, serveArgs = []) {
  if (platform !== 'win32' && platform !== 'darwin') {
    return {
      note: 'Desktop Excel runs on Windows and Mac only, so the add-in is served but not sideloaded.',
    };
  }
  const trust = exec(CERTIFICATES, 'install');
  if (portIn(serveArgs) !== MANIFEST_PORT) {
    return {
      trust,
      note: `manifest.xml names port ${MANIFEST_PORT}, so the add-in is served but not sideloaded.`,
    };
  }
  return {
    trust,
    sideload: exec(SIDELOADER, 'start', 'manifest.xml', 'desktop', '--app', 'excel', '--no-debug'),
    unregister: exec(SIDELOADER, 'stop', 'manifest.xml', 'desktop'),
  };
}

/** Runs one of those steps and says whether it worked. */
async function runStep(args) {
  const { ok, output } = await npm(args, { watch: 'stderr' }).finished;
  // Both tools exit with 0 when they fail; the only sign is this line.
  return ok && !/^Error: /m.test(output);
}

module.exports = { runStep, stepsFor };
