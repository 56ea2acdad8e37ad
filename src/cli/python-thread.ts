import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { parentPort, type MessagePort } from 'node:worker_threads';
import type { loadPyodide } from 'pyodide';
import { PYODIDE_FOLDER } from '../program/pyodide-files';
import type { Recording, Task } from '../program/recording';
import { runProgram } from '../program/run';

/** The built file that holds this code, for `python.ts` to start as a thread. */
export const THREAD_FILE = fileURLToPath(import.meta.url);

/** An empty one says that Python is still alive. */
export interface ThreadMessage {
  printed?: string;
  recording?: Recording;
}

async function serve(port: MessagePort): Promise<void> {
  // Without a `require`, Pyodide imports a socket library that the installed package lacks.
  Object.assign(globalThis, { require: createRequire(THREAD_FILE) });
  const folder = new URL(`../app/${PYODIDE_FOLDER}`, import.meta.url);
  const loader = (await import(/* @vite-ignore */ new URL('pyodide.mjs', folder).href)) as {
    loadPyodide: typeof loadPyodide;
  };
  const indexURL = fileURLToPath(folder);
  const pyodide = await loader.loadPyodide({
    indexURL,
    packageBaseUrl: indexURL,
    env: { PYTHONHASHSEED: '0' },
  });
  const post = (message: ThreadMessage): void => port.postMessage(message);
  port.on('message', (task: Task) => {
    post({});
    post({
      recording: runProgram(pyodide, task, {
        onBeat: () => post({}),
        onPrint: (printed) => post({ printed }),
      }),
    });
  });
}

if (parentPort) await serve(parentPort);
