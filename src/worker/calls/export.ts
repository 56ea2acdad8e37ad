import { listComponents, NODE_COLUMNS, nodeRows } from '../../engine/analysis/components';
import { buildReport } from '../../engine/analysis/report';
import { worksheetOf, type Worksheet, type WorksheetOrder } from '../../pictures/figures/worksheet';
import { vouchedFor, writeClusters, writeCsv, writeEdgeList, type Sheet } from '../../reading/write';
import { applyEdit, type Edit } from '../../engine/graph/edits';
import { InputError } from '../../engine/graph/input-error';
import { namedPairs, type Pairs } from '../../engine/common/pairs';
import type { Work } from '../../engine/common/work';
import type { Session } from '../../state/saved/session';
import { toJson } from '../../state/saved/session-json';
import { inJob, reached, shownStage, type Cursor, type Grain } from '../../engine/steps/cursor';
import { filmStops, type FilmStops } from '../../engine/steps/film-stops';
import type { TableName } from '../../engine/steps/frame';
import type { Stepper } from '../../engine/steps/stepper';
import { sheetAt } from '../../engine/steps/tables';
import type { GraphContext, RunContext } from '../context';
import type { Loaded } from '../load';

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
    const rows = namedPairs(pairs.subarray(from, from + CELLS_PER_PIECE), ids);
    pieces.push(new Blob([writeCsv(header, rows).slice(pieces[0].size)]));
    yield;
  }
  return new Blob(pieces);
}

function* write(what: Download, stepper: Stepper, cursor: Cursor, reading: Loaded['reading']): Work<Blob> {
  const { run } = stepper;
  const { ids } = run.graph;
  if (what === 'pairs') return yield* pairsCsv(yield* pairsAt(stepper, cursor), ids);
  if (what === 'report') return new Blob([`${JSON.stringify(buildReport(run, reading))}\n`]);
  const { components } = run;
  if (!components) throw new InputError('The run has not reached its end, so it has no components.');
  if (what === 'clusters') return new Blob([writeClusters(listComponents(components, ids))]);
  return new Blob([writeCsv(NODE_COLUMNS, nodeRows(components, ids))]);
}

export function download(
  { graph, run, signal }: RunContext,
  { what, cursor }: { what: Download; cursor: Cursor },
): Promise<Blob> {
  return run.answer((stepper) => write(what, stepper, cursor, graph.facts.reading), signal);
}

export function table(
  { run, signal }: RunContext,
  { name, cursor }: { name: TableName; cursor: Cursor },
): Promise<Sheet> {
  return run.answer(function* (stepper) {
    const place = yield* stepper.placeOf(cursor);
    // The start shows the first iteration's tables, past any phase before the loop.
    const { jobs } = yield* stepper.placeOf(
      inJob({ stage: shownStage(cursor, stepper.run.stages), job: 0 }, 'mapped'),
    );
    return yield* sheetAt({ ...place, jobs }, name, stepper.run.graph.ids);
  }, signal);
}

export function worksheet({ run, signal }: RunContext, order: WorksheetOrder): Promise<Worksheet> {
  return run.answer((stepper) => worksheetOf(stepper, order), signal);
}

export function stops(
  { run, signal }: RunContext,
  { grain, most }: { grain: Grain; most: number },
): Promise<FilmStops | undefined> {
  return run.answer((stepper) => filmStops(stepper, grain, most), signal);
}

/** The graph as an edge list, after an edit if one is given. */
export function edgeList({ graph }: GraphContext, edit: Edit | undefined): Promise<string> {
  return vouchedFor(writeEdgeList(edit ? applyEdit(graph.given, edit) : graph.given));
}

export async function sessionFile(_: GraphContext, session: Session): Promise<Blob> {
  return new Blob([JSON.stringify(await toJson(session))]);
}
