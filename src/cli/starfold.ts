#!/usr/bin/env node
import { version } from '../../package.json';
import { InputError } from '../graph/input-error';
import { EXIT } from './arguments';
import { HELP } from './help';
import { print, printNote } from './print';

async function main(args: string[]): Promise<number> {
  const [command, ...rest] = args;
  if (command === 'help' || args.includes('--help') || args.includes('-h')) print(HELP);
  else if (command === '--version') print(version);
  else if (command === 'run') return (await import('./run')).runCommand(rest);
  else if (command === 'check') return (await import('./check')).checkCommand(rest);
  else return (await import('./serve')).serveCommand(args);
  return EXIT.done;
}

// A reader such as `head` may close the pipe before the output ends. The exit status still holds.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  printNote(error.message, 'starfold');
  process.exitCode = EXIT.refused;
}
