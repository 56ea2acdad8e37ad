import type { PyodideInterface } from 'pyodide';
import type { PyCallable, PySequence } from 'pyodide/ffi';
import type { Graph } from '../graph/graph';
import { MAX_ITERATIONS } from '../graph/limits';
import { isNotebook } from './notebook';
import { recordingOf, type RawRecording } from './raw-recording';
import type { Recording, Task } from './recording';

const SOURCES = import.meta.glob<string>('./python/**/*.py', {
  query: '?raw',
  import: 'default',
  eager: true,
});
const HOME = '/starfold';
const SIGINT = 2;
const MS_PER_BEAT = 100;
const CHECKS_PER_LOOK_AT_CLOCK = 64;

export const PROGRAM_LIMITS = {
  rounds: MAX_ITERATIONS,
  /** Without a shuffle's task finishing. */
  idleSeconds: 20,
  seconds: 600,
  bytes: 2 ** 30,
  printedLines: 500_000,
  printedCharacters: 20_000_000,
};
export type ProgramLimits = typeof PROGRAM_LIMITS;

const BRIEF_LIMITS: ProgramLimits = { ...PROGRAM_LIMITS, rounds: 100, idleSeconds: 2, seconds: 5 };

export interface Listener {
  /** What it has printed since the last call. */
  onPrint?(text: string): void;
  onRound?(round: number): void;
  /** Called several times a second, unless Python is stuck inside one call. */
  onBeat?(): void;
}

function recorderIn(pyodide: PyodideInterface): PyCallable {
  if (!pyodide.FS.analyzePath(HOME).exists) {
    for (const [name, source] of Object.entries(SOURCES)) {
      const path = name.replace('./python', HOME);
      pyodide.FS.mkdirTree(path.slice(0, path.lastIndexOf('/')));
      pyodide.FS.writeFile(path, source);
    }
    pyodide.runPython(`import sys; sys.path.insert(0, "${HOME}")`);
  }
  return pyodide.runPython('from recorder.main import record; record') as PyCallable;
}

/**
 * Python asks its interrupt buffer for a signal every few lines. This one gives a signal by the clock,
 * so the limits are watched without a second thread or shared memory.
 */
function metronome(): Int32Array {
  let checks = 0;
  let last = Date.now();
  const buffer = {
    get 0(): number {
      if (++checks % CHECKS_PER_LOOK_AT_CLOCK > 0 || Date.now() - last < MS_PER_BEAT) return 0;
      last = Date.now();
      return SIGINT;
    },
    set 0(_: number) {},
  };
  return buffer as unknown as Int32Array;
}

function heapSize(pyodide: PyodideInterface): number {
  return (pyodide as unknown as { _module: { HEAP8: Int8Array } })._module.HEAP8.length;
}

export function edgeLines({ ids, edges }: Graph): string {
  const lines: string[] = [];
  for (let i = 0; i < edges.length; i += 2) lines.push(`${ids[edges[i]]}\t${ids[edges[i + 1]]}\n`);
  return lines.join('');
}

/** Runs a program to its end or to a limit. Its errors are part of the recording. */
export function runProgram(
  pyodide: PyodideInterface,
  task: Task,
  listener: Listener = {},
  limits = task.brief ? BRIEF_LIMITS : PROGRAM_LIMITS,
): Recording {
  const { program, graph, text = edgeLines(graph), args = [], brief } = task;
  const request = { ...program, isNotebook: isNotebook(program), text, args, limits, traced: !brief };
  const host = {
    heapSize: () => heapSize(pyodide),
    onRound: (round: number) => listener.onRound?.(round),
    onBeat(printed: string): void {
      listener.onBeat?.();
      if (printed) listener.onPrint?.(printed);
    },
  };
  const record = recorderIn(pyodide);
  pyodide.setInterruptBuffer(metronome());
  try {
    const answer = record(JSON.stringify(request), host) as PySequence;
    const [json, bytes] = answer.toJs({ create_pyproxies: false }) as [string, Uint8Array];
    answer.destroy();
    return recordingOf(JSON.parse(json) as RawRecording, new Int32Array(bytes.buffer), task);
  } finally {
    pyodide.setInterruptBuffer(undefined as unknown as Int32Array);
    record.destroy();
  }
}
