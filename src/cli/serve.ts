import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { InputError } from '../graph/input-error';
import { EXIT, parse, wholeNumber } from './arguments';
import { print, printNote } from './print';

const LOOPBACK = '127.0.0.1';
const USUAL_PORT = 4173;
const ANY_PORT = 0;

async function listen(server: Server, port: number): Promise<void> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new InputError(
      `Cannot serve on port ${port}: ${code === 'EADDRINUSE' ? 'it is in use' : message}.`,
    );
  }
}

export async function serveCommand(args: string[]): Promise<number> {
  const { values: flags, positionals } = parse(args, { port: { type: 'string' } });
  if (positionals.length > 0) {
    throw new InputError(`"${positionals[0]}" is not a command. Use run or check, or see starfold --help.`);
  }
  // `dev` reads each file when it is asked for, so a rebuilt app is served without a restart.
  const server = createServer(
    sirv(fileURLToPath(new URL('../app', import.meta.url)), { dev: true, etag: true }),
  );
  if (flags.port !== undefined) {
    await listen(server, wholeNumber('port', flags.port, 0, 65535));
  } else {
    await listen(server, USUAL_PORT).catch((error: Error) => {
      printNote(`${error.message} Using another.`);
      return listen(server, ANY_PORT);
    });
  }
  print(`Starfold is at http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`);
  return EXIT.done;
}
