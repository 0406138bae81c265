import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { isAbsolute, join, relative, resolve } from 'node:path';
import { EpqError, quote } from '../model/errors';
import { DEVELOPMENT_ADDRESS } from '../signatures/signatures';
import type { Command } from './command';
import { fileProblem, FORCE } from './output';
import { BUILT_FOLDER } from './serve';
import { PRIVATE_FOLDERS } from './server';

/** All other files refer to each other by relative addresses. */
const FILES_WITH_ADDRESSES = ['manifest.xml', 'functions.json'];

/** Ends in a slash, and needs no escaping in XML or JSON. */
function baseAddress(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  const refuse = (remedy: string): never => {
    throw new EpqError(`--url is ${quote(text.replace(/\/\/[^/]*@/, '//…@'))}. ${remedy}`);
  };
  if (url?.protocol !== 'https:')
    return refuse('Give an address that starts with https://, as Excel demands.');
  if (url.username || url.password || url.search || url.hash || /\.(html?|xml)$/i.test(url.pathname))
    return refuse('Give the address of the folder alone, such as https://example.com/epq/.');
  const base = url.origin + url.pathname.replace(/\/*$/, '/');
  return base.replace(/[&'"]/g, (character) => `%${character.charCodeAt(0).toString(16)}`);
}

function checkFolder(folder: string, isForced: boolean): void {
  const inside = relative(BUILT_FOLDER, resolve(folder));
  if (!inside.startsWith('..') && !isAbsolute(inside))
    throw new EpqError(`--out is inside the built add-in. Choose a folder outside "${BUILT_FOLDER}".`);
  if (!isForced && existsSync(folder) && readdirSync(folder).length > 0)
    throw new EpqError(`"${folder}" is not empty. Choose another folder, or add --force to write into it.`);
}

function writeSite(base: string, folder: string): void {
  mkdirSync(folder, { recursive: true });
  for (const name of readdirSync(BUILT_FOLDER).filter((name) => !PRIVATE_FOLDERS.includes(name))) {
    const [from, to] = [join(BUILT_FOLDER, name), join(folder, name)];
    if (FILES_WITH_ADDRESSES.includes(name))
      writeFileSync(
        to,
        readFileSync(from, 'utf8').replaceAll(DEVELOPMENT_ADDRESS, () => base),
      );
    else cpSync(from, to, { recursive: true });
  }
}

export const siteCommand: Command = {
  name: 'site',
  summary: 'Write the add-in’s files for a web server',
  details: 'They are static files, with a manifest for the address that will serve them.',
  example: '--url https://example.com/epq/ --out site',
  flags: [
    {
      name: 'url',
      help: 'the https address of the folder, such as https://example.com/epq/',
      required: true,
    },
    { name: 'out', help: 'the folder to write', required: true },
    { ...FORCE, help: 'write into a folder that is not empty, replacing files of the same names' },
  ],
  run({ flags: { url = '', out = '', force } }) {
    const base = baseAddress(url);
    try {
      checkFolder(out, force !== undefined);
      writeSite(base, out);
    } catch (error) {
      throw error instanceof EpqError
        ? error
        : new EpqError(`Cannot write to "${out}": ${fileProblem(error)}. Choose another --out.`);
    }
    console.log(`Wrote ${out}. Publish it at ${base} and give Excel ${join(out, 'manifest.xml')}.`);
  },
};
