import { arbitrate } from '../arbiter';
import type { Draft } from '../draft';
import { mendCells } from '../mend';
import type { Format, ReadAs } from '../reading';
import type { Context } from '../rules';
import type { Declared } from '../tidy/declared';
import { findLayout, type Layout } from './layout';
import type { Table } from './table';

const EXTENSIONS: Record<string, Format> = { '.adjlist': 'adjacency', '.sif': 'sif' };

/** A table's rows, with all else that bears on what they mean. */
export interface Rows extends Layout, Context {
  /** What the text around the table said of it. */
  declared: Declared;
  /** Whether this shape was asked for. It must then make an offer, if only to say why it cannot be read. */
  isAsked: boolean;
  /** This shape's own. */
  draft: Draft;
  /** A draft without the remarks on the header, for a shape that takes the top rows its own way. */
  afresh(): Draft;
  readAgain(choice: ReadAs): Promise<Draft>;
}

/** The shape that the user asked for, or that the file's name gives. */
export function wantedShape({
  readAs: { format = 'auto', columns },
  name,
  rules,
}: Context): Format | undefined {
  if (format in rules.shapes) return format;
  return columns ? 'edges' : EXTENSIONS[name.slice(name.lastIndexOf('.'))];
}

export async function readTable(
  table: Table,
  start: Draft,
  context: Context,
  declared: Declared = {},
): Promise<Draft> {
  mendCells(table, context.readAs, start);
  const wanted = wantedShape(context);
  const rows: Rows = {
    ...findLayout(table, start, context, wanted),
    ...context,
    declared,
    isAsked: wanted !== undefined,
    afresh: () => start.fork(),
    readAgain: (choice) =>
      readTable(table, start, { ...context, readAs: { ...context.readAs, ...choice } }, declared),
  };
  const tried = Object.entries(context.rules.shapes).filter(([name]) => !wanted || name === wanted);
  const draft = await arbitrate(tried.map(([, shape]) => shape({ ...rows, draft: rows.draft.fork() })));
  draft.layout ??= rows;
  return draft;
}
