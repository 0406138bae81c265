import product from '../../package.json';
import { messageOf, quote } from '../model/errors';
import { readArguments, type Command } from './command';
import { formulaCommand } from './formula';
import { commandHelp, overview } from './help';
import { oneLine, Refusal } from './output';
import { planCommand } from './plan';
import { readCommand } from './read';
import { scheduleCommand } from './schedule';
import { sensitivityCommand } from './sensitivity';
import { serveCommand } from './serve';
import { siteCommand } from './site';
import { wheelCommand } from './wheel';

const COMMANDS: Command[] = [
  sensitivityCommand,
  planCommand,
  wheelCommand,
  scheduleCommand,
  readCommand,
  formulaCommand,
  serveCommand,
  siteCommand,
];

async function main([name, ...args]: string[]): Promise<void> {
  const names = COMMANDS.map((command) => command.name).join(', ');
  if (name === undefined) throw new Error(`Name a command: ${names}. "epq --help" explains them.`);
  if (['--help', '-h', 'help'].includes(name)) {
    const topic = COMMANDS.find((command) => command.name === args[0]);
    return console.log(topic ? commandHelp(topic) : overview(COMMANDS));
  }
  if (name === '--version') return console.log(product.version);

  const command = COMMANDS.find((candidate) => candidate.name === name);
  if (!command) throw new Error(`There is no command ${quote(name)}. Use one of: ${names}.`);
  if (args.includes('--help') || args.includes('-h')) return console.log(commandHelp(command));
  await command.run(readArguments(command, args));
}

// A reader such as `head` may stop listening early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

main(process.argv.slice(2)).catch((error: unknown) => {
  for (const line of error instanceof Refusal ? error.lines : [messageOf(error)])
    console.error(`epq: ${oneLine(line)}`);
  process.exitCode = 1;
});
