import { join } from 'node:path';
import { EpqError, quote } from '../model/errors';
import { numberFlag, type Command } from './command';
import { developmentCertificate, serve } from './server';

/** The command is built into a subfolder of the add-in's own files. */
export const BUILT_FOLDER = join(__dirname, '..');

export const serveCommand: Command = {
  name: 'serve',
  summary: 'Serve the add-in on this machine only',
  example: '--port 3000',
  flags: [{ name: 'port', help: 'the port (default 3000, which the manifest expects)' }],
  async run(given) {
    const port = numberFlag(given, 'port') ?? 3000;
    if (!Number.isInteger(port) || port < 0 || port > 65535) {
      throw new EpqError(`--port is ${quote(port)}. Give a whole number from 0 to 65535.`);
    }
    const { url } = await serve({ folder: BUILT_FOLDER, port, certificate: developmentCertificate() });
    console.log(`The pane is at ${new URL('taskpane.html', url).href}`);
    console.log('Press Ctrl+C to stop.');
  },
};
