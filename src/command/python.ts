import { Worker } from 'node:worker_threads';
import { fork } from 'node:child_process';
import { dirname, join } from 'node:path';
import { Python } from '../program/sandbox/python';
import type { FromPython } from '../program/sandbox/messages';

// Importing it apart gives it a built file of its own, for a thread or a process to start from.
const { SERVING_FILE } = await import('./python-serving');
const BUILT = dirname(dirname(SERVING_FILE));
const STACK_MB = 64;

/** Python in a thread of its own. It keeps the command alive until it is closed. */
export function commandPython(): Python {
  return new Python((hear) => {
    // What it writes past its own sys.stdout must not get into the report.
    const thread = new Worker(SERVING_FILE, {
      stdout: true,
      stderr: true,
      resourceLimits: { stackSizeMb: STACK_MB },
    });
    thread.on('message', hear);
    thread.on('error', (error: Error) => hear({ failure: error.message.split('\n')[0] }));
    thread.on('exit', (status) => hear({ failure: `status ${status}` }));
    return {
      post: (message) => thread.postMessage(message),
      end: () => void thread.removeAllListeners('exit').terminate(),
    };
  });
}

/** Node then refuses every file but Starfold's own, all writing, other programs, threads and native code. */
const FLAGS = [
  process.allowedNodeEnvironmentFlags.has('--permission') ? '--permission' : '--experimental-permission',
  `--allow-fs-read=${join(BUILT, '*')}`,
  '--disallow-code-generation-from-strings',
];

/** A Python in a process of its own, for one of other people's programs. */
export function confinedPython(): Python {
  return new Python((hear) => {
    const child = fork(SERVING_FILE, {
      // Windows gives a process too small a stack to raise Node's limit on it.
      execArgv: process.platform === 'win32' ? FLAGS : [...FLAGS, '--stack-size=7000'],
      env: {},
      cwd: BUILT,
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      serialization: 'advanced',
    });
    child.on('message', (message) => typeof message === 'object' && message && hear(message as FromPython));
    child.on('error', (error) => hear({ failure: error.message }));
    child.on('exit', (status, signal) => hear({ failure: `status ${status ?? signal}` }));
    return {
      post: (message) => void child.send(message),
      end: () => void child.removeAllListeners('exit').removeAllListeners('message').kill('SIGKILL'),
    };
  });
}
