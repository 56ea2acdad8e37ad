import { listComponents } from '../analysis/components';
import { buildReport } from '../analysis/report';
import { writeClusters, writeCsv } from '../formats/write';
import { InputError } from '../graph/input-error';
import { listPairs, type Pairs } from '../common/pairs';
import type { Work } from '../common/work';
import { reached, type Cursor } from '../steps/cursor';
import type { Stepper } from '../steps/stepper';

export type Download = 'pairs' | 'components' | 'clusters' | 'report';

const CELLS_PER_PIECE = 2 ** 17;

/** What the step has to show: the job's input before its reducers, then what they have emitted so far. */
function* pairsAt(stepper: Stepper, at: Cursor): Work<Pairs> {
  const { cursor, jobs, snapshot } = yield* stepper.placeOf(at);
  if (cursor.phase === 'start') return stepper.run.input;
  const { input, emitted, output } = jobs[cursor.job].result;
  if (reached(cursor, 'output')) return output;
  return cursor.phase === 'reduce' && snapshot ? emitted.subarray(0, 2 * snapshot.tally.emitted) : input;
}

/** In pieces, since 40 million pairs are more than one string can hold. */
function* pairsCsv(pairs: Pairs, ids: string[]): Work<Blob> {
  const header = ['source', 'target'];
  const pieces = [new Blob([writeCsv(header, [])])];
  for (let from = 0; from < pairs.length; from += CELLS_PER_PIECE) {
    const rows = listPairs(pairs.subarray(from, from + CELLS_PER_PIECE)).map(([a, b]) => [ids[a], ids[b]]);
    pieces.push(new Blob([writeCsv(header, rows).slice(pieces[0].size)]));
    yield;
  }
  return new Blob(pieces);
}

export function* write(what: Download, stepper: Stepper, cursor: Cursor, notes: string[]): Work<Blob> {
  const { run } = stepper;
  const { ids } = run.graph;
  if (what === 'pairs') return yield* pairsCsv(yield* pairsAt(stepper, cursor), ids);
  if (what === 'report') return new Blob([`${JSON.stringify(buildReport(run, notes))}\n`]);
  const { components } = run;
  if (!components) throw new InputError('The run has not reached its end, so it has no components.');
  if (what === 'clusters') return new Blob([writeClusters(listComponents(components, ids))]);
  return new Blob([
    writeCsv(
      ['node', 'component'],
      ids.map((id, node) => [id, ids[components[node]]]),
    ),
  ]);
}
