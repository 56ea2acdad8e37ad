import { Worker } from 'node:worker_threads';
import { InputError } from '../graph/input-error';
import type { ProgramStop, Recording, Task } from '../program/recording';
import { PROGRAM_LIMITS } from '../program/run';
import type { ThreadMessage } from './python-thread';

const STACK_MB = 64;

function cutOff(printed: string, stop: ProgramStop): Recording {
  return { printed, logged: '', runs: [], saved: [], skipped: [], errors: [], stop };
}

/** Python in a thread of its own, which can be ended even when it is stuck inside one call. */
export class Python {
  private constructor(private readonly thread: Worker) {}

  static async start(): Promise<Python> {
    const { THREAD_FILE } = await import('./python-thread');
    // What it writes past its own sys.stdout must not get into the report.
    return new Python(
      new Worker(THREAD_FILE, { stdout: true, stderr: true, resourceLimits: { stackSizeMb: STACK_MB } }),
    );
  }

  record(task: Task): Promise<Recording> {
    const { thread } = this;
    const seconds = PROGRAM_LIMITS.idleSeconds;
    let printed = '';
    let silence: NodeJS.Timeout | undefined;
    return new Promise<Recording>((resolve, reject) => {
      const giveUp = (): void => {
        const message = `It was stuck in one call for ${seconds} seconds, so it seems to be in an endless loop.`;
        resolve(cutOff(printed, { limit: 'time', message, line: 0 }));
      };
      const die = (cause: string): void => {
        if (!silence)
          reject(new InputError(`Python could not start: ${cause}. Build the app with npm run build.`));
        resolve(
          cutOff(printed, {
            limit: 'memory',
            message: `Python itself ended, as it does when it runs out of memory or stack: ${cause}.`,
            line: 0,
          }),
        );
      };
      thread.on('message', (message: ThreadMessage) => {
        silence = silence?.refresh() ?? setTimeout(giveUp, 1000 * seconds);
        printed += message.printed ?? '';
        if (message.recording) resolve(message.recording);
      });
      thread.on('error', (error: Error) => die(error.message.split('\n')[0]));
      thread.on('exit', (status) => die(`status ${status}`));
      thread.postMessage(task);
    }).finally(() => {
      clearTimeout(silence);
      for (const event of ['message', 'error', 'exit']) thread.removeAllListeners(event);
    });
  }

  async close(): Promise<void> {
    await this.thread.terminate();
  }
}
