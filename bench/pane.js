require('../build/require-typescript');
const { readFileSync } = require('node:fs');
const { gzipSync } = require('node:zlib');
const { writeSheet } = require('../src/excel/write-sheet');
const { asGiven } = require('../src/model/given');
const { PAPER_EXAMPLE } = require('../src/model/inputs');
const { DEFAULT_CHANGES } = require('../src/model/sensitivity');
const { sensitivitySheet } = require('../src/sheets/sensitivity/sheet');
const { Host } = require('../test/host');
const { connectOffice } = require('../test/support/office');
const { built } = require('./measure');

async function roundTrips() {
  const host = new Host();
  const office = await connectOffice(host);
  await writeSheet(
    sensitivitySheet({
      given: asGiven({ ...PAPER_EXAMPLE, model: 'exact' }),
      changes: DEFAULT_CHANGES,
      period: 'day',
    }),
  );
  office.close();
  return {
    work: 'Sensitivity sheet: round trips',
    measured: String(host.requests.length),
    baseline: `actions in them: ${host.actionCount.toLocaleString('en-US')}`,
    result: String(host.requests.length),
    target: '≤ 5',
    isMet: host.requests.length <= 5,
  };
}

function firstLoad() {
  /** @param {string} name */
  const read = (name) => readFileSync(built(name));
  const linked = String(read('taskpane.html')).match(/(?<=(?:src|href)=")[^":]+(?=")/g);
  if (!linked) throw new Error('The pane links to no file.');
  const files = ['taskpane.html', ...linked].map(read);
  /** @param {Buffer[]} buffers */
  const kilobytes = (buffers) => buffers.reduce((sum, { length }) => sum + length, 0) / 1000;
  const zipped = kilobytes(files.map((file) => gzipSync(file)));
  return {
    work: 'The pane’s first load, gzipped',
    measured: `${zipped.toFixed(1)} kB`,
    baseline: `not zipped: ${kilobytes(files).toFixed(1)} kB`,
    result: `${zipped.toFixed(1)} kB`,
    target: '≤ 60 kB',
    isMet: zipped <= 60,
  };
}

/** @returns {Promise<import('./measure').Figure[]>} */
module.exports = async () => [await roundTrips(), firstLoad()];
