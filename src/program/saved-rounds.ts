import { counted } from '../engine/common/wording';
import { readLabelling } from '../reading/labelling';
import type { Graph } from '../engine/graph/graph';
import { InputError, refusedIn } from '../engine/graph/input-error';
import { sameCells } from '../engine/common/pairs';
import { linksOf } from './judge/links';
import type { ProgramRun } from './recording';
import { placeIds } from './run-graph';

export interface SavedFile {
  path: string;
  bytes: Uint8Array;
}

export const PART_FILE = /^part-/;
/** What Spark and Hadoop leave beside their parts: _SUCCESS, checksums and the like. */
export const MARKER_FILE = /^[._]/;

function byRound(files: SavedFile[]): [name: string, parts: SavedFile[]][] {
  const rounds = new Map<string, SavedFile[]>();
  const inOrder = files.toSorted((a, b) => a.path.localeCompare(b.path, 'en', { numeric: true }));
  for (const file of inOrder) {
    const folders = file.path.split(/[\\/]/);
    const name = folders.pop() ?? '';
    if (MARKER_FILE.test(name)) continue;
    const round = PART_FILE.test(name) && folders.length > 0 ? folders.join('/') : file.path;
    rounds.set(round, [...(rounds.get(round) ?? []), file]);
  }
  return [...rounds];
}

async function pairsIn({ path, bytes }: SavedFile, notes: Set<string>): Promise<string[][]> {
  if (path.endsWith('.parquet'))
    throw new InputError(`${path} is Parquet, which is not read. Save each round as CSV or text.`);
  if (bytes.length === 0) return [];
  const labelling = await readLabelling(bytes).catch(refusedIn(`In ${path}`));
  if (labelling.pairs.length > 0) for (const note of labelling.notes) notes.add(note);
  return labelling.pairs;
}

/** A run made of what a job saved after each round: a file, or a folder of parts. */
export async function readSavedRounds(
  given: Graph,
  files: SavedFile[],
): Promise<{ run: ProgramRun; notes: string[] }> {
  const saved = byRound(files);
  if (saved.length === 0)
    throw new InputError('Found no saved rounds. Give one file, or one folder of parts, for each round.');
  const notes = new Set<string>();
  const numbers = new Map<string, number>();
  const numberOf = (id: string): number => numbers.get(id) ?? numbers.set(id, numbers.size).size - 1;
  const rounds: Int32Array[] = [];
  for (const [, parts] of saved) {
    const pairs = await Promise.all(parts.map((part) => pairsIn(part, notes)));
    rounds.push(Int32Array.from(pairs.flat(2), numberOf));
  }
  const { graph, strays, nodes } = placeIds(given, [...numbers.keys()], false);
  const outputs = rounds.map((cells) => cells.map((id) => nodes[id]));
  const names = saved.map(([name]) => name);
  const firstLinks = linksOf(outputs[0], graph.ids.length);
  if (outputs.length > 1 && (firstLinks.length === 0 || sameCells(firstLinks, graph.simple))) {
    outputs.shift();
    notes.add(`${names.shift()} holds what the job starts from, so it is not counted as a round.`);
  }
  const span = names.length > 1 ? `${names[0]} to ${names.at(-1)}` : names[0];
  return {
    notes: [`Read ${counted(names.length, 'round')}: ${span}.`, ...notes],
    run: {
      graph,
      ownGraph: false,
      strays,
      line: 0,
      exitLine: 0,
      counters: [],
      input: graph.edges,
      printed: 0,
      rounds: outputs.map((pairs) => ({ jobs: [], pairs, line: 0, counters: [], printed: 0 })),
      results: [],
      sequels: [],
      cutShort: false,
    },
  };
}
