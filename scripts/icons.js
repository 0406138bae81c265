// Office takes only bitmap icons. Run `node scripts/icons.js` after changing assets/icon.svg.
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { chromium } = require('playwright-core');
const typescript = require('typescript');

const ASSETS = join(__dirname, '..', 'assets');
const SIZES = [16, 32, 64, 80];

/** Uses the tests' search for a browser, which is TypeScript and so has to be transpiled first. */
function findChromium() {
  const source = readFileSync(join(__dirname, '..', 'test', 'support', 'tools.ts'), 'utf8');
  const tools = {};
  new Function('exports', 'require', typescript.transpile(source, { module: 'commonjs', target: 'es2022' }))(
    tools,
    require,
  );
  return tools.findTool('chromium');
}

async function main() {
  const executablePath = findChromium();
  if (!executablePath) throw new Error('Install Chromium, Chrome or Edge, or set CHROMIUM_PATH to it.');

  const browser = await chromium.launch({ executablePath });
  try {
    const page = await browser.newPage();
    const svg = readFileSync(join(ASSETS, 'icon.svg'), 'utf8');
    await page.setContent(`<style>body { margin: 0 } svg { display: block }</style>${svg}`);
    for (const size of SIZES) {
      await page.setViewportSize({ width: size, height: size });
      await page.screenshot({ path: join(ASSETS, `icon-${size}.png`), omitBackground: true });
    }
  } finally {
    await browser.close();
  }
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
