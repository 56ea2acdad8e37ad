import type { PyodideInterface } from 'pyodide';
import type { PyCallable } from 'pyodide/ffi';
import type { Graph } from '../engine/graph/graph';
import { PROGRAM_LIMITS, type ProgramLimits } from './limits';
import { listingOf } from './modules';
import { cellsOf, isNotebook } from './notebook';
import { recordingOf, type RawRecording } from './raw-recording';
import type { Order, Recording } from './recording';

const SOURCES = import.meta.glob<string>('./python/**/*.py', {
  query: '?raw',
  import: 'default',
  eager: true,
});
const HOME = '/starfold';
const SIGINT = 2;
const MS_PER_BEAT = 100;
const CHECKS_PER_LOOK_AT_CLOCK = 64;

/** WebAssembly never gives memory back, so a Python that has grown past this is not used again. */
const MOST_BYTES_KEPT = 2 ** 29;
/** These change without a program's doing. */
const DEVICES = ['/dev', '/proc'];

const BRIEF_LIMITS: ProgramLimits = { ...PROGRAM_LIMITS, rounds: 100 };

export interface Listener {
  /** What it has printed since the last call. */
  onPrint?(text: string): void;
  onRound?(round: number): void;
  /** Called several times a second, unless Python is stuck inside one call. */
  onBeat?(): void;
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

export function edgeLines({ ids, edges }: Graph): string {
  const lines: string[] = [];
  for (let i = 0; i < edges.length; i += 2) lines.push(`${ids[edges[i]]}\t${ids[edges[i + 1]]}\n`);
  return lines.join('');
}

/** Compiling Starfold's Python is most of a start, so a snapshot of Python's memory is best taken after this. */
export function installRecorder(pyodide: PyodideInterface): void {
  for (const [name, source] of Object.entries(SOURCES)) {
    const path = name.replace('./python', HOME);
    pyodide.FS.mkdirTree(path.slice(0, path.lastIndexOf('/')));
    pyodide.FS.writeFile(path, source);
  }
  pyodide.runPython(`
    import sys
    sys.path.insert(0, "${HOME}")
    sys.dont_write_bytecode = True
    from recorder.main import prepare
  `);
}

interface Delivery {
  raw: RawRecording;
  cells: Int32Array;
  /** Whether the program imported a bridge to JavaScript. */
  reachedOut: boolean;
}

/**
 * A started Python that is fresh for every program: after each, its whole memory is put back as it was at the start.
 * So only strings and numbers may cross after that copy: a proxy would outlive its object.
 */
export class Interpreter {
  /** Set once a program has changed something outside the memory. Another Python must then take its place. */
  isSpent = false;
  private readonly start: PyCallable;
  private readonly memory: Int8Array;
  private readonly files: Map<string, string>;
  private listener: Listener = {};
  private delivery?: Delivery;

  constructor(private readonly pyodide: PyodideInterface) {
    installRecorder(pyodide);
    const prepare = pyodide.runPython('prepare') as PyCallable;
    this.start = prepare({
      heapSize: () => this.heap.length,
      onRound: (round: number) => this.listener.onRound?.(round),
      onBeat: (printed: string) => {
        this.listener.onBeat?.();
        if (printed) this.listener.onPrint?.(printed);
      },
      deliver: (json: string, address: number, count: number, reachedOut: boolean) => {
        const cells = new Int32Array(this.heap.slice(address, address + 4 * count).buffer);
        this.delivery = { raw: JSON.parse(json) as RawRecording, cells, reachedOut };
      },
    }) as PyCallable;
    prepare.destroy();
    this.memory = this.heap.slice();
    this.files = this.listFiles();
  }

  /** Runs a program to its end or to a limit. Its errors are part of the recording. */
  record(
    order: Order,
    listener: Listener = {},
    limits = order.brief ? BRIEF_LIMITS : PROGRAM_LIMITS,
  ): Recording {
    const { program, graph, text = edgeLines(graph), args = [], brief } = order;
    const request = {
      ...listingOf(program),
      name: program.name,
      isNotebook: isNotebook(program),
      cells: cellsOf(program),
      text,
      args,
      limits,
      traced: !brief,
    };
    this.listener = listener;
    this.isSpent = true;
    this.pyodide.setInterruptBuffer(metronome());
    this.start(JSON.stringify(request));
    this.pyodide.setInterruptBuffer(undefined as unknown as Int32Array);
    const { raw, cells, reachedOut } = this.delivery as Delivery;
    this.delivery = undefined;
    if (!reachedOut) {
      this.heap.set(this.memory);
      this.isSpent = !this.clearFiles() || this.heap.length > MOST_BYTES_KEPT;
    }
    return recordingOf(raw, cells, order);
  }

  private get heap(): Int8Array {
    return (this.pyodide as unknown as { _module: { HEAP8: Int8Array } })._module.HEAP8;
  }

  /** Each path, with a mark that changes when the file does. Folders come before what they hold. */
  private listFiles(folder = '', found = new Map<string, string>()): Map<string, string> {
    const { FS } = this.pyodide;
    for (const name of FS.readdir(folder || '/') as string[]) {
      const path = `${folder}/${name}`;
      if (name === '.' || name === '..' || DEVICES.includes(path)) continue;
      const { mode, size, mtime } = FS.lstat(path);
      found.set(path, FS.isDir(mode) ? '' : `${size} ${Number(mtime)}`);
      if (FS.isDir(mode)) this.listFiles(path, found);
    }
    return found;
  }

  /** Removes the files that a program made past its own `open`. Says whether the others are as they were. */
  private clearFiles(): boolean {
    const now = this.listFiles();
    for (const [path, mark] of [...now].reverse())
      if (!this.files.has(path)) this.pyodide.FS[mark ? 'unlink' : 'rmdir'](path);
    return [...this.files].every(([path, mark]) => now.get(path) === mark);
  }
}
