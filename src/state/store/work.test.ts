import { readFileSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { MOST_KEPT_BYTES } from '../saved/item';
import { fileOf, TestBrowser, TestWorld } from '../../testing/world';

const fixture = (name: string) => JSON.parse(readFileSync(`src/state/saved/fixtures/${name}`, 'utf8'));
const longPath = (prefix: string) =>
  Array.from({ length: 14_000 }, (_, i) => `${prefix}0 ${prefix}${i}`).join('\n');
const names = (world) => world.state.work.map(({ name }) => name).sort();
const idOf = (world, name) => world.state.work.find((row) => row.name === name).id;

async function loaded(browser?) {
  const world = new TestWorld({ browser });
  await world.load();
  return world;
}

async function type(world, text) {
  if (!world.state.editing) await world.finish(world.app.editor.resume());
  world.app.editor.type(text);
  await world.settle();
}

async function drawn(text, browser?) {
  const world = await loaded(browser);
  world.app.editor.newGraph();
  await world.until(({ editing }) => editing);
  await type(world, text);
  return world;
}

it('keeps a drawing when an example is edited', async () => {
  const world = await drawn('x y');
  await world.finish(world.app.sources.open({ example: 'conte' }));
  const { name } = world.state.graph;
  await world.finish(world.app.editor.resume());
  world.app.nodes.shuffleIds();
  await world.settle();
  expect(names(world)).toEqual([`${name}, edited`, 'Your graph'].sort());
  await world.finish(world.app.work.openItem(idOf(world, 'Your graph')));
  expect(world.state.graph.source.text).toBe('x y');
});

it('holds on to no item that is closed', async () => {
  const world = await loaded();
  for (const name of ['a.txt', 'b.txt', 'c.txt'])
    await world.finish(world.app.sources.open(fileOf(name, `${name} x`)));
  await world.settle();
  const held = [...world.app.library.tracked.values()].flatMap(
    ({ seen, unwritten }) => seen ?? unwritten ?? [],
  );
  expect(held.map(({ input }) => input.source.name)).toEqual(['c.txt']);
  expect(names(world)).toEqual(['a.txt', 'b.txt', 'c.txt']);
});

it('keeps text with a fault, and Undo, through Done and a reload', async () => {
  const world = await drawn('a b');
  world.app.editor.clear();
  await world.settle();
  await type(world, 'a b\n"c');
  world.app.editor.toggle();
  await world.settle();
  expect(world.state.notice.text).toMatch(/Your text is kept/);
  await world.load();
  await world.finish(world.app.editor.resume());
  expect(world.state.draft).toMatchObject({ edits: { present: { text: 'a b\n"c' } }, fault: { lines: [2] } });
  world.app.editor.undo();
  world.app.editor.undo();
  await world.settle();
  expect(world.state.graph.source.text).toBe('a b');
});

it('goes Back to a graph that is too big for a link, at its step, and returns to it in a new tab', async () => {
  const world = await loaded();
  await world.finish(world.app.sources.open(fileOf('a.txt', longPath('alpha'))));
  world.app.stepping.stepBy(1);
  await world.settle();
  const { cursor } = world.state.step.frame;
  await world.finish(world.app.sources.open(fileOf('b.txt', longPath('beta'))));
  world.go(-1);
  await world.until(({ graph }) => graph.name === 'a.txt');
  await world.settle();
  expect([world.entries[world.at].hash, world.state.step.frame.cursor]).toEqual(['', cursor]);
  const later = await loaded(world.browser);
  expect(later.state).toMatchObject({ graph: { name: 'a.txt' }, step: { frame: { cursor } } });
  expect(names(later)).toEqual(['a.txt', 'b.txt']);
});

it('brings back Predict’s answers', async () => {
  const world = await loaded();
  world.app.predictions.turn(true);
  await world.until(({ step }) => step.question);
  world.app.predictions.answer([1]);
  const { answers, feedback } = world.state;
  await world.load();
  expect([answers.size, world.state]).toMatchObject([1, { answers, feedback, predicting: true }]);
});

it('keeps both versions when two tabs change one item, and each tab keeps its own', async () => {
  const first = await drawn('a b');
  const second = await loaded(first.browser);
  await type(first, 'a b\nfirst a');
  await type(second, 'a b\nsecond a');
  expect(second.state.notice.text).toMatch(/Another tab/);
  await first.load();
  await second.load();
  expect([first, second].map(({ state }) => state.graph.source.text)).toEqual([
    'a b\nfirst a',
    'a b\nsecond a',
  ]);
  expect(names(second)).toEqual(['Your graph', 'Your graph (other version)']);
});

it('keeps a change that a reload overtakes, to a text and to a file’s reading', async () => {
  const world = await drawn('a b');
  const overtaken = async (change) => {
    const stalled = vi.spyOn(world.shelf, 'change').mockReturnValue(new Promise(() => {}));
    await change();
    stalled.mockRestore();
    await world.load();
    return world.state.graph;
  };
  expect(await overtaken(() => type(world, 'a b\nb c'))).toMatchObject({ nodes: 3 });
  await world.drop({ 'g.txt': 'a b\nc d\ne f\ng h\n' });
  const { source } = world.state.graph;
  expect(
    await overtaken(() => world.finish(world.app.sources.readAgain(source, { skipTop: 1 }))),
  ).toMatchObject({ nodes: 6 });
});

it('opens the later of two deliveries, though the earlier takes longer to tell apart, and keeps both', async () => {
  const world = await loaded();
  const take = (...paths) =>
    world.app.take(paths.map((path) => ({ path, file: new Blob([`${path[0]} z`]) })));
  await world.finish(Promise.all([take('a.txt', 'b.txt', 'c.txt'), take('d.txt')]));
  expect([world.state.graph.name, names(world)]).toEqual(['d.txt', ['a.txt', 'b.txt', 'c.txt', 'd.txt']]);
});

it('opens the later of two logs in the same way', async () => {
  const world = await loaded();
  const take = (...paths) =>
    world.app.take(paths.map((path) => ({ path, file: new Blob([`${path}\nIteration 1: 4 new pairs`]) })));
  await world.finish(Promise.all([take('a.log', 'b.log', 'c.log'), take('d.log')]));
  expect([world.state.log.name, names(world)]).toEqual(['d.log', ['a.log', 'b.log', 'c.log', 'd.log']]);
});

it('lists a file that is opened twice once', async () => {
  const world = await loaded();
  await world.drop({ 'g.txt': 'a b' });
  await world.drop({ 'g.txt': 'a b' });
  expect(names(world)).toEqual(['g.txt']);
});

it('renames, deletes with undo, and forgets everything', async () => {
  const world = await loaded();
  await world.drop({ 'g.txt': 'a b', 'h.txt': 'c d' });
  await world.finish(world.app.library.rename(idOf(world, 'g.txt'), 'Open'));
  await world.finish(world.app.library.rename(idOf(world, 'h.txt'), 'Closed'));
  expect([names(world), world.state.graph.name]).toEqual([['Closed', 'Open'], 'Open']);
  const undo = await world.finish(world.app.work.remove(idOf(world, 'Open')));
  expect([names(world), world.state.graph.nodes]).toEqual([['Closed'], 8]);
  await world.finish(undo());
  await world.finish(world.app.work.openItem(idOf(world, 'Open')));
  expect(world.state.graph.nodes).toBe(2);
  await world.finish(world.app.work.forgetAll());
  expect(world.browser.values.size).toBe(0);
  expect([...world.browser.texts.values()].join()).not.toMatch(/Open|Closed/);
});

it('leaves the other results when an open log is deleted', async () => {
  const world = await loaded();
  await world.drop({ 'job.log': 'newPair 4\nnewPair 9\nnewPair 4\nnewPair 0' });
  const classTable = { handle: 'class', graph: world.state.graph, rows: [], isRunning: false };
  world.app.state.setState({ classTable });
  await world.finish(world.app.work.remove(idOf(world, 'job.log')));
  expect(world.state).toMatchObject({ log: undefined, logInquiry: undefined, classTable });
});

it('says once that the store is full, and holds the work meanwhile', async () => {
  const world = await loaded(Object.assign(new TestBrowser(), { isFull: true }));
  await world.drop({ 'g.txt': 'a b' });
  expect(world.state.notice.text).toMatch(/will not store/);
  await world.drop({ 'h.txt': 'a b\nc d' });
  expect(world.state.notice).toBeUndefined();
  await world.finish(world.app.work.openItem(idOf(world, 'g.txt')));
  expect(world.state.graph.nodes).toBe(2);
});

it('says that a file is too large to keep, and after a reload that it has gone', async () => {
  const world = await loaded();
  await world.drop({ 'big.txt': `a b\n${`#${'-'.repeat(1023)}\n`.repeat(MOST_KEPT_BYTES / 1024)}` });
  expect(world.state.notice.text).toMatch(/big.txt is larger than 32 MB/);
  await world.load();
  expect(world.state.notice.text).toMatch(/no longer has big.txt. The first example/);
});

it('asks what a file is when it cannot tell', async () => {
  const world = await loaded();
  world.app.screen.showView('check');
  world.app.screen.showTab('output');
  const taken = world.app.take([{ path: 'a.txt', file: new Blob(['a b']) }]);
  await world.until(({ asked }) => asked);
  world.state.asked.answer('graph');
  await world.finish(taken);
  expect(world.state).toMatchObject({ graph: { name: 'a.txt' }, dialog: undefined });
});

describe('what earlier releases stored', () => {
  async function migrated(...fixtures: string[]) {
    const browser = new TestBrowser();
    for (const name of fixtures)
      for (const [key, text] of Object.entries(fixture(name))) browser.texts.set(key, text);
    const world = await loaded(browser);
    await world.load();
    return world;
  }

  it('opens a draft of version 1, with the text that was ahead of its graph', async () => {
    expect((await migrated('v1-storage.json')).state).toMatchObject({
      graph: { nodes: 3 },
      draft: { edits: { present: { text: 'A B\nB Zoë\n"C' } }, fault: { lines: [3] } },
      settings: { dedup: false },
    });
  });

  it('keeps what is left of a damaged draft', async () => {
    const browser = new TestBrowser();
    browser.texts.set('starfold-draft-v2', '{"typed": "Ann Bo');
    const world = await loaded(browser);
    expect(world.state.notice.text).toMatch(/damaged/);
    const { item } = await world.finish(world.app.library.read(idOf(world, 'Damaged draft')));
    expect(item.input.text).toBe('{"typed": "Ann Bo');
  });

  it('lists both drafts and each program once', async () => {
    const world = await migrated('v1-storage.json', 'v2-storage.json', 'v1-program-storage.json');
    expect(names(world)).toEqual(['Your graph', 'Your graph', 'job.py', 'mine.py']);
    expect(world.state).toMatchObject({
      picture: 'machines',
      machines: 5,
      program: { text: 'print("Zoë")\n' },
    });
    expect(world.state.graph.source.text).toBe('3 2\n1 2\n2 3\n');
  });
});
