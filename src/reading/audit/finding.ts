import type { Graph } from '../../engine/graph/graph';
import { counted, formatNumber } from '../../engine/common/wording';
import type { Draft } from '../draft';
import { cite } from '../faults';
import type { Alternative, Doubt, ReadAs } from '../reading';
import type { Column } from '../table/columns';
import type { Layout } from '../table/layout';
import type { Row } from '../table/table';

type Maybe<T> = T | false | undefined;

export interface Case extends Pick<Draft, 'format' | 'table' | 'layout' | 'evidence' | 'contest'> {
  draft: Draft;
  graph: Graph;
  readAs: ReadAs;
  /** The ids that are not plain integers. */
  words: string[];
  /** Empty unless it is a table of edges. */
  columns: Column[];
}

/** A check of a reading that was made from rows, as most are. */
export type Check<Subject = Case & { layout: Layout }> = (subject: Subject) => Maybe<Doubt>;

/** @param keep The answer that leaves the graph as it is. The `others` change it. */
export function ask(
  kind: Doubt['kind'],
  message: string,
  keep: string,
  others: Maybe<Alternative>[] = [],
  line?: number,
): Doubt {
  const changes = others.flatMap((other) => (other && Object.keys(other.readAs).length > 0 ? other : []));
  return {
    kind,
    message,
    line,
    answers: [answer(keep, { accept: [line ? `${kind}:${line}` : kind] }), ...changes],
  };
}

export function answer(name: string, readAs: ReadAs): Alternative {
  return { name, readAs };
}

/** `line 1, "20 10",` */
export function named({ line, fields }: Row): string {
  return `line ${formatNumber(line)}, ${cite(fields.filter(Boolean).join(' '))},`;
}

/** The first rows that pass a test. It scans the whole file, so it is for a doubt that is all but due. */
export function rowsWhere(layout: Layout | undefined, test: (fields: string[]) => boolean): Row[] {
  const rows: Row[] = [];
  layout?.eachRow((row) => rows.length < 100 && test(row.fields) && rows.push(row));
  return rows;
}

export function skipping(rows: Row[]): Alternative {
  const lines = [...new Set(rows.map(({ line }) => line))];
  const name = lines.length > 1 ? `skip all ${counted(lines.length, 'line')}` : 'skip the line';
  return answer(name, { skip: lines.map((line) => [line, line]) });
}
