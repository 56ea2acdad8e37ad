import { closeSync, mkdirSync, openSync, writeSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { readBytes } from '../src/cli/input';
import { readGraph } from '../src/formats/read';
import { joinPairs, type Pairs } from '../src/common/pairs';
import { selfPairs } from '../src/algorithms/parts';
import { CACHE } from './paths';
import { webGraph } from './web-graph';

const WEB_NODES = 875_713;
const WEB_EDGES = 5_105_039;
const CELLS_PER_WRITE = 2 ** 16;

export interface Input {
  name: string;
  path: string;
  /** The same graph as bare lines of two integers, which is all that the other libraries read. */
  plainPath: string;
}

export interface NamedInput extends Input {
  nodes: number;
}

export function writeEdgeList(name: string, pairs: Pairs): Input {
  mkdirSync(CACHE, { recursive: true });
  const path = join(CACHE, `${name}.txt`);
  const file = openSync(path, 'w');
  for (let from = 0; from < pairs.length; from += CELLS_PER_WRITE) {
    const to = Math.min(from + CELLS_PER_WRITE, pairs.length);
    let lines = '';
    for (let i = from; i < to; i += 2) lines += `${pairs[i]}\t${pairs[i + 1]}\n`;
    writeSync(file, lines);
  }
  closeSync(file);
  return { name, path, plainPath: path };
}

export function webInput(name: string, share: number): Input {
  return writeEdgeList(name, webGraph(Math.round(WEB_NODES * share), Math.round(WEB_EDGES * share)));
}

export async function namedInput(given: string, place: number): Promise<NamedInput> {
  // npm runs scripts in the project's root, and says where it was called from.
  const path = resolve(process.env.INIT_CWD ?? '', given);
  const name = basename(path);
  const { ids, edges } = (await readGraph(await readBytes(path), { name })).graph;
  const linked = new Uint8Array(ids.length);
  for (const node of edges) linked[node] = 1;
  const loops = selfPairs(ids.length, (node) => !linked[node]);
  return {
    name,
    path,
    nodes: ids.length,
    plainPath: writeEdgeList(`named-${place + 1}`, joinPairs(edges, loops)).path,
  };
}
