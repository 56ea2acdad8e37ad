import type { Input } from '../inputs';
import { median, runNode, sideBySide } from '../measure';
import { programPath } from '../paths';
import type { LayoutResult } from '../programs/layout';
import { seconds, times } from '../report';
import type { Context, Section } from '../section';

const ITERATIONS = 100;
/** Past this many nodes, ForceAtlas2 would take minutes. So it runs a few iterations, and its time is scaled up. */
const LARGE = { nodes: 20_000, iterations: 3 };

function rowOf({ name, path, nodes }: Input, { repeats }: Context): string[] {
  const isLarge = nodes > LARGE.nodes;
  const iterations = isLarge ? LARGE.iterations : ITERATIONS;
  const contenders = ['starfold', 'forceatlas2'].map(
    (method) => (): LayoutResult =>
      JSON.parse(
        runNode([programPath('layout'), path, method, String(iterations), isLarge ? '' : 'judged']).output,
      ),
  );
  const results = sideBySide(isLarge ? 1 : repeats, contenders);
  const [ours, measured] = results.map((samples) => median(samples.map((sample) => sample.seconds)));
  const theirs = (measured * ITERATIONS) / iterations;
  const scores = (['purity', 'silhouette'] as const).map((score) =>
    results.flatMap(([{ separation }]) => separation?.[score].toFixed(2) ?? []).join(' against '),
  );
  const scaled = isLarge ? ` (from ${iterations} iterations)` : '';
  return [name, seconds(ours), seconds(theirs) + scaled, times(theirs / ours), ...scores];
}

export const layout: Section = {
  name: 'layout',
  title: 'The overview’s layout against 100 iterations of ForceAtlas2',
  measure: (context) => [
    ['graph', 'Starfold', 'ForceAtlas2', 'speed-up', 'purity', 'silhouette'],
    ...context.others.map((input) => rowOf(input, context)),
  ],
};
