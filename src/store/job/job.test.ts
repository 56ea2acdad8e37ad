import { loadPyodide } from 'pyodide';
import { expect, it } from 'vitest';
import type { Task } from '../../program/recording';
import { runProgram } from '../../program/run';
import { RIGHT_CCF, SLIPS } from '../../program/starters';
import { TestWorld } from '../../testing/world';
import { Job } from './job';

const pyodide = await loadPyodide({ env: { PYTHONHASHSEED: '0' } });

class PythonWorld extends TestWorld {
  readonly tasks: Task[] = [];

  python = async () => ({ run: async (task: Task) => (this.tasks.push(task), runProgram(pyodide, task)) });

  get job() {
    return this.app.program.actions(Job);
  }

  get shown() {
    return this.app.program.state.getState();
  }

  drop(files: Record<string, string>) {
    return this.finish(
      this.app.program.openFiles(Object.entries(files).map(([name, text]) => new File([text], name))),
    );
  }
}

async function loaded(hash?: string) {
  const world = new PythonWorld({ hash });
  await world.load();
  return world;
}

it('numbers an example for a program that needs integers, and opens that graph only to step', async () => {
  const world = await loaded();
  const example = world.state.graph;
  await world.drop({ 'job.py': SLIPS[3].source });
  const { adapted, judged } = world.shown.outcome ?? {};
  expect([world.state.view, world.state.graph]).toEqual(['check', example]);
  expect(adapted).toMatchObject({ numbered: true, because: { line: 9 } });

  await world.finish(world.job.replay.step(judged as never, { round: 1, key: '2' }));
  expect(world.state.graph?.name).toBe(`${example?.name}, numbered`);
  expect(world.state).toMatchObject({ view: 'step', settings: { algorithm: 'program' } });
  expect(world.state.step?.frame.trail).toEqual(['groupByKey', 'Reduce 2']);
});

it('runs a program on the file that was dropped with it, and gives it that file’s own lines', async () => {
  const world = await loaded();
  await world.drop({ 'job.py': RIGHT_CCF.source, 'edges.csv': '# two edges\n1,2\n2,3\n' });
  expect(world.tasks[0].text).toBe('# two edges\n1,2\n2,3\n');
  expect(world.shown.outcome).toMatchObject({ judged: { judgement: { right: true } }, search: 'none found' });
});

it('waits for a graph that is still opening', async () => {
  const world = await loaded();
  void world.app.sources.open({ name: 'slow.txt', text: '5 6\n' });
  await world.drop({ 'job.py': RIGHT_CCF.source });
  expect(world.tasks[0].text).toBe('5 6\n');
});

it('offers the graph on which a program fails', async () => {
  const world = await loaded();
  await world.drop({
    'job.py': RIGHT_CCF.source.replace('while True', 'for _ in range(1)'),
    'g.txt': '1 2\n1 3\n',
  });
  expect(world.shown.outcome?.judged?.judgement.right).toBe(true);
  await world.finish(world.job.runOn(world.shown.outcome?.search as never));
  expect(world.shown.outcome?.judged?.judgement.right).toBe(false);
});

it('shows each run of a program, on its own graph', async () => {
  const world = await loaded();
  const loop = RIGHT_CCF.source.slice(RIGHT_CCF.source.indexOf('while True'));
  await world.drop({
    'job.py': `${RIGHT_CCF.source}pairs = sc.parallelize([(20, 30), (30, 40)])\n${loop}`,
    'g.txt': '1 2\n',
  });
  await world.finish(world.job.chooseRun(world.shown.outcome?.recording.runs[1] as never));
  await world.finish(world.job.replay.compare(world.shown.outcome?.judged as never));
  expect(world.state).toMatchObject({ view: 'compare', graph: { nodes: 3 }, rival: { algorithm: 'ccf' } });
  expect(world.state.run?.stages.length).toBe(world.state.rivalRun?.stages.length);
});

it('never runs the code that a link brings, nor lets it replace the stored code', async () => {
  const sender = await loaded();
  await sender.drop({ 'theirs.py': RIGHT_CCF.source, 'g.txt': '1 2\n' });
  await sender.finish(sender.job.replay.step(sender.shown.outcome?.judged as never));
  const world = new PythonWorld({ hash: sender.entries[sender.at].hash });
  world.items.set('starfold-program-v1', '{"name":"mine.py","text":"pass"}');
  await world.load();
  world.job.code.restore();
  await world.settle();
  expect(world.state).toMatchObject({ program: { name: 'theirs.py' }, view: 'check' });
  expect([world.tasks, world.items.get('starfold-program-v1')]).toEqual([
    [],
    expect.stringContaining('mine.py'),
  ]);
});

it('keeps the last keystroke across a reload, and can undo a starter that replaced it', async () => {
  const world = await loaded();
  world.job.startFrom(RIGHT_CCF);
  await world.settle();
  world.job.code.edit('# mine');
  await world.load();
  world.job.code.restore();
  world.job.startFrom(SLIPS[0]);
  world.state.notice?.action?.run();
  expect(world.state.program?.text).toBe('# mine');
});

it('steps through the rounds that a job saved, to the first wrong key', async () => {
  const world = await loaded();
  const rounds = ['B A\nC A\nD A\nC B\nD B\nE B\nE D\nG F\nH F\nH G\n', 'B A\nC A\nD A\nE B\nG F\nH F\n'];
  await world.finish(
    world.job.evidence.openOutputs(rounds.map((text, i) => new File([text], `round-${i + 1}.txt`))),
  );
  const { rounds: judged } = world.shown.outputInquiry?.answer as never as { rounds: never };
  expect(judged).toMatchObject({
    judgement: { right: false, findings: [{ kind: 'wrong-pairs', round: 2 }] },
  });
  await world.finish(world.job.replay.step(judged, { round: 2 }));
  expect(world.state.run?.stages.map(({ jobs }) => jobs[0].pairsOut)).toEqual([10, 6]);
});
