import { arbitrate, type Offer } from '../arbiter';
import type { Format, Reading, ReadOptions } from '../reading';
import type { Remarks } from '../remarks';
import type { Declared } from '../tidy/declared';
import { adjacency, listsByPosition } from './adjacency';
import { cliques } from './cliques';
import { counts } from './counts';
import { edges, otherHeader } from './edges';
import { endFinder } from './header';
import { findLayout } from './layout';
import { matrix } from './matrix';
import { notEdges } from './not-edges';
import type { Rows, Shape } from './shape';
import type { Table } from './table';
import { sif, wordBetween } from './triples';

/** What the rows of a table may mean, each with the `--format` that asks for it. To add one, list it here. */
const SHAPES: [Format, Shape][] = [
  ['matrix', matrix],
  ['sif', sif],
  ['counted', counts],
  ['auto', notEdges],
  ['auto', listsByPosition],
  ['auto', wordBetween],
  ['auto', otherHeader],
  ['adjacency', adjacency],
  ['edges', edges],
  ['cliques', cliques],
];
const EXTENSIONS: Record<string, Format> = { '.adjlist': 'adjacency', '.sif': 'sif' };

/** The shape that the user asked for, or that the file's name gives. */
export function wantedShape({ readAs = {}, name = '' }: ReadOptions): Format | undefined {
  const { format = 'auto', columns } = readAs;
  if (format !== 'auto' && SHAPES.some(([asked]) => asked === format)) return format;
  return columns ? 'edges' : EXTENSIONS[name.slice(name.lastIndexOf('.')).padStart(2)];
}

export function readTable(
  table: Table,
  options: ReadOptions,
  remarks: Remarks,
  declared: Declared = {},
): Promise<Reading> {
  const { readAs = {}, onProgress } = options;
  const wanted = wantedShape(options);
  const findEnds = endFinder((wanted ?? table.shape) === 'adjacency', readAs.firstRelease);
  const before = remarks.fork();
  const rows: Rows = {
    ...findLayout(table, { header: readAs.header, findEnds, onProgress }, remarks),
    readAs,
    declared,
    isAsked: wanted !== undefined,
    readAgain: (choice) => readTable(table, { ...options, readAs: choice }, before, declared),
    remarksOnText: before,
  };
  const offers = SHAPES.filter(([format]) => !wanted || format === wanted).map(
    ([, shape]): Offer | undefined => shape(rows),
  );
  return arbitrate(offers, { remarks, firstRelease: readAs.firstRelease && !wanted });
}
