import { readFileSync } from 'node:fs';
import { loadPyodide } from 'pyodide';
import { finish } from '../common/work';
import { readGraph } from '../formats/read';
import { judgeRun } from '../program/judge/judge';
import type { Program, Task } from '../program/recording';
import { PROGRAM_LIMITS, runProgram, type ProgramLimits } from '../program/run';

export const PAPER = '1\t2\n2\t3\n2\t4\n4\t5\n6\t7\n7\t8\n';

export function sample(name: string): string {
  return readFileSync(new URL(`programs/${name}`, import.meta.url), 'utf8');
}

/** right.py with some of its text replaced. */
export function slipped(...changes: [from: string, to: string][]): string {
  return changes.reduce((source, [from, to]) => {
    if (!source.includes(from)) throw new Error(`right.py lacks ${from}`);
    return source.replace(from, to);
  }, sample('right.py'));
}

export async function taskOf(program: string | Program, text = PAPER): Promise<Task> {
  const { graph } = await readGraph(new TextEncoder().encode(text));
  const named = typeof program === 'string' ? { name: 'job.py', source: program } : program;
  return { program: named, graph, text, args: ['in', 'out'] };
}

/** Python takes seconds to start, so a test file starts it once. */
export async function startPython() {
  const pyodide = await loadPyodide();
  return {
    record: async (task: Task) => runProgram(pyodide, task),
    async check(program: string | Program, text = PAPER, limits: Partial<ProgramLimits> = {}) {
      const task = await taskOf(program, text);
      const recording = runProgram(pyodide, task, {}, { ...PROGRAM_LIMITS, ...limits });
      const judgements = recording.runs.map((run) => finish(judgeRun(run, task.program)));
      return { ...recording, judgements, run: recording.runs[0], ...judgements[0] };
    },
  };
}
