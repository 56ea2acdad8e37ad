// The entry of the thread or the process in which the command's Python runs.
import { constants, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { parentPort } from 'node:worker_threads';
import type { loadPyodide, PyodideInterface } from 'pyodide';
import { installRecorder, Interpreter } from '../program/interpreter';
import { PYODIDE_FOLDER } from '../program/pyodide-files';
import { answer } from '../program/sandbox/answer';
import type { FromPython, ToPython } from '../program/sandbox/messages';

/** The built file that holds this code, for `python.ts` to start. */
export const SERVING_FILE = fileURLToPath(import.meta.url);

/** Python's memory just after its start. The build makes it, which spares every program most of that start. */
const SNAPSHOT = new URL(/* @vite-ignore */ 'python.snapshot', import.meta.url);

/** The Pyodide that was built into the app. */
async function loadBuiltPyodide(options: Parameters<typeof loadPyodide>[0]): Promise<PyodideInterface> {
  // Without a `require`, Pyodide imports a socket library that the installed package lacks.
  Object.assign(globalThis, { require: createRequire(import.meta.url) });
  const folder = new URL(`../app/${PYODIDE_FOLDER}`, import.meta.url);
  if (!existsSync(folder)) throw new Error('its files are missing. Build the app with npm run build');
  const loader = (await import(/* @vite-ignore */ new URL('pyodide.mjs', folder).href)) as {
    loadPyodide: typeof loadPyodide;
  };
  const indexURL = fileURLToPath(folder);
  const env = { PYTHONHASHSEED: '0' };
  return loader.loadPyodide({ indexURL, packageBaseUrl: indexURL, env, jsglobals: {}, ...options });
}

async function writeSnapshot(): Promise<void> {
  const pyodide = await loadBuiltPyodide({ _makeSnapshot: true });
  installRecorder(pyodide);
  writeFileSync(SNAPSHOT, pyodide.makeMemorySnapshot());
}

async function serve(
  port: { on(event: 'message', listener: (message: ToPython) => void): unknown },
  post: (message: FromPython) => void,
): Promise<void> {
  const interpreter = new Interpreter(await loadBuiltPyodide({ _loadSnapshot: readFileSync(SNAPSHOT) }));
  port.on('message', (message) => void ('order' in message && answer(interpreter, message.order, post)));
  post({ ready: true });
}

if (parentPort) await serve(parentPort, (message) => parentPort?.postMessage(message));
else if (process.argv[1] === SERVING_FILE) {
  const send = (message: object): void => void process.send?.(message);
  // Pyodide asks this for the flags of `open`, and a confined process may not call the real one.
  Object.assign(process, { binding: () => ({ fs: constants }) });
  if (process.argv[2] === 'snapshot') await writeSnapshot();
  else await serve(process, send).catch((error: Error) => send({ failure: error.message.split('\n')[0] }));
}
