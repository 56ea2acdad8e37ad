import { counted } from '../../common/wording';
import { Faults } from '../faults';
import type { Remarks } from '../remarks';
import type { Table } from '../table/table';
import { isComment, LineReader } from './lines';
import type { Split } from './split';

/** One line can hold several rows, as `A -> B -> C` does. */
type SplitLine = (line: string, more: LineReader) => Split | Split[];

/** The scan of a table whose rows are lines of text. `isData` claims lines that only look like comments. */
export function scanLines(
  text: string,
  split: SplitLine,
  remarks: Remarks,
  isData?: (line: string) => boolean,
): Table['scan'] {
  return (visit, onProgress) => {
    const reader = new LineReader(text, onProgress);
    const faults = new Faults();
    let commentLines = 0;
    let commentsAfter = 0;
    let firstCommentAfter = 0;
    const take = ({ fields, quoted, commented, fault, undirected }: Split, line: number): void => {
      if (commented && commentsAfter++ === 0) firstCommentAfter = line;
      if (fault) faults.add(line, fault);
      else if (fields.some(Boolean)) visit({ fields, line, quoted, undirected });
    };

    for (let line = reader.next(); line !== undefined; line = reader.next()) {
      const trimmed = line.trimStart();
      if (trimmed === '') continue;
      if (isComment(trimmed) && !isData?.(trimmed)) {
        commentLines++;
        continue;
      }
      const { number } = reader;
      const rows = split(line, reader);
      if (Array.isArray(rows)) for (const row of rows) take(row, number);
      else take(rows, number);
    }
    faults.throwIfAny();
    if (commentLines > 0) remarks.note(`Skipped ${counted(commentLines, 'comment line')}.`);
    if (commentsAfter > 0) {
      remarks.note(
        `Skipped ${counted(commentsAfter, 'comment')} after a lone # (first on line ${firstCommentAfter}).`,
      );
    }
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
