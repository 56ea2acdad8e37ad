import type { LayOut } from '../pictures/layout/layout';
import type { Reading } from '../reading/reading';
import { exampleGraph, exampleNamed, examplePositions } from '../engine/graph/examples';
import type { Graph } from '../engine/graph/graph';
import { InputError } from '../engine/graph/input-error';
import { checkSize } from '../engine/graph/limits';
import type { Positions } from '../engine/graph/positions';
import type { FileSource, Source, TextSource } from '../state/saved/session';
import { isLabelled } from '../engine/steps/scene-types';
import { drive } from './drive';

export interface Loaded {
  graph: Graph;
  /** How it was read, when it came from a file or from text. */
  reading?: Omit<Reading, 'graph'>;
}

export async function bytesOf(source: TextSource | FileSource): Promise<Uint8Array> {
  if ('text' in source) return new TextEncoder().encode(source.text);
  return readFile(source.file);
}

export async function readFile(file: Blob): Promise<Uint8Array> {
  checkSize(file.size);
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    throw new InputError(
      'The browser could not read it. It may be a folder, or have changed since it was chosen.',
    );
  }
}

export async function load(source: Source, onProgress: (share: number) => void): Promise<Loaded> {
  if ('example' in source) return { graph: exampleGraph(exampleNamed(source.example)) };
  if ('recipe' in source)
    return { graph: (await import('../engine/graph/generators')).generate(source.recipe) };
  const [bytes, { readGraph }] = await Promise.all([bytesOf(source), import('../reading/read')]);
  const { name, readAs } = source;
  const { graph, ...reading } = await readGraph(bytes, {
    name,
    readAs,
    allowEmpty: 'text' in source,
    onProgress,
  });
  return { graph, reading };
}

export interface Placed {
  positions: Positions;
  /** Absent for a graph that came with all its places, such as the one on the first screen. */
  layOut?: LayOut;
}

/** A graph that is too large for labels is laid out by its overview, so it only keeps the positions it came with. */
export async function place(
  graph: Graph,
  source: Source,
  signal: AbortSignal,
  kept?: Positions,
): Promise<Placed> {
  const given = kept ?? ('example' in source ? examplePositions(exampleNamed(source.example)) : undefined);
  if (!kept && given?.size === graph.ids.length) return { positions: given };
  const { layOut } = await import('../pictures/layout/layout');
  if (!isLabelled(graph.ids.length, 0)) return { layOut, positions: kept ?? new Map() };
  return { layOut, positions: await drive(layOut(graph, given), signal) };
}
