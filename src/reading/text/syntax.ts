import { counted } from '../../engine/common/wording';
import type { Evidence } from '../arbiter';
import type { Draft } from '../draft';
import { gatherFaults } from '../faults';
import type { Alternative, Format } from '../reading';
import type { Context } from '../rules';
import type { Table } from '../table/table';
import { isComment, LineReader, type Top } from './lines';
import type { Split } from './split';

/** Tidied text, with what every syntax wants to know of its first lines. */
export interface Sample extends Context {
  text: string;
  top: Top;
  /** Whether the user, a header or Excel's hint shows the separator. If not, it is the one that most lines have. */
  isDeclared: boolean;
  separator: string;
  /** What the user or the file's name says that the rows are. */
  wanted?: Format;
  /** This syntax's own, for its remarks. */
  draft: Draft;
}

/** An offer to split text into rows. What the rows mean is a second contest. */
export interface Syntax extends Table {
  evidence: Evidence;
  choice?: Alternative;
}

/** Gives a line's row, or several as `A -> B -> C` has, or what is wrong with the line. */
export type SplitLine = (line: string, more: LineReader) => Split | Split[] | string;

/** Typed lines, whose marks say what the rows are. */
export function typed(sample: Sample, shape: Table['shape'], evidence: Evidence, split: SplitLine): Syntax {
  return { kind: 'typed', shape, headless: true, evidence, scan: scanLines(sample, split) };
}

/** The scan of a table whose rows are lines of text. `isData` claims lines that only look like comments. */
export function scanLines(
  { text, draft }: Sample,
  split: SplitLine,
  isData?: (line: string) => boolean,
): Table['scan'] {
  return (visit, onProgress) => {
    const reader = new LineReader(text, onProgress);
    let [comments, remarked, firstRemarked] = [0, 0, 0];
    const take = ({ fields, quoted, commented, fault, undirected }: Split, line: number): unknown => {
      if (commented && remarked++ === 0) firstRemarked = line;
      if (!fault && fields.some(Boolean)) visit({ fields, line, quoted, undirected });
      return fault;
    };
    gatherFaults((report) => {
      for (let line = reader.next(); line !== undefined; line = reader.next()) {
        const { number } = reader;
        const trimmed = line.trimStart();
        if (trimmed === '' || (isComment(trimmed) && !isData?.(trimmed) && ++comments)) continue;
        const rows = split(line, reader);
        if (Array.isArray(rows)) for (const row of rows) report(number, take(row, number));
        else report(number, typeof rows === 'string' ? rows : take(rows, number));
      }
    });
    if (comments > 0) draft.note(`Skipped ${counted(comments, 'comment line')}.`);
    if (remarked > 0)
      draft.note(`Skipped ${counted(remarked, 'comment')} after a lone # (first on line ${firstRemarked}).`);
  };
}

/** A line with its quoted ids, its `{...}` and its comment blanked out, so that only separators show. */
export function outline(line: string): string {
  return line
    .replace(/"(?:[^"]|"")*"/g, 'q')
    .replace(/(?<=\s)\{.*/, 'd')
    .replace(/\s#(\s.*|$)/, '')
    .trim();
}

/** The matches of a sticky pattern, if they make up the whole text. */
export function piecesCovering(text: string, piece: RegExp): RegExpExecArray[] | undefined {
  const matches = [...text.matchAll(piece)];
  return matches.reduce((length, [found]) => length + found.length, 0) === text.length ? matches : undefined;
}
