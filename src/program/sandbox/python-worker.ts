import { runProgram } from '../run';
import type { FromPython, ToPython } from './messages';
import { startPython } from './start-python';

function post(message: FromPython): void {
  postMessage(message);
}

function fail(error: unknown): void {
  post({ failure: error instanceof Error ? error.message : String(error) });
}

self.onmessage = ({ data }: MessageEvent<ToPython>) => {
  if (!('files' in data)) return;
  startPython(data.files).then((python) => {
    self.onmessage = ({ data }: MessageEvent<ToPython>) => {
      if (!('task' in data)) return;
      try {
        const recording = runProgram(python, data.task, {
          onPrint: (printed) => post({ printed }),
          onBeat: () => post({ alive: true }),
          onRound: (round) => post({ round }),
        });
        post({ recording });
      } catch (error) {
        fail(error);
      }
    };
    post({ ready: true });
  }, fail);
};
