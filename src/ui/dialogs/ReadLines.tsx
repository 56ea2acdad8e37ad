import type { ReactElement } from 'react';
import type { LineMark, Reading } from '../../formats/reading';
import { counted, formatNumber } from '../../common/wording';
import { Scroller } from '../common/Scroller';
import { RoleTag } from '../editor/RoleTag';

const MOST_LINES = 40;
/** A longer run of skipped lines is folded, so that the data comes into view. */
const MOST_SKIPPED = 3;

interface Shown {
  line: number;
  text: string;
  mark?: LineMark;
  /** The skipped lines that follow this one and are not shown. */
  folded: number;
}

function shownLines(top: string[], marks?: Reading['marks']): Shown[] {
  const lines: Shown[] = [];
  let skipped = 0;
  top.forEach((text, at) => {
    const mark = marks?.get(at + 1);
    if (!mark && text.trim() === '') return;
    skipped = mark || !marks ? 0 : skipped + 1;
    if (skipped > MOST_SKIPPED) lines[lines.length - 1].folded++;
    else lines.push({ line: at + 1, text, mark, folded: 0 });
  });
  return lines.slice(0, MOST_LINES);
}

function madeOf({ mark, folded }: Shown): string {
  if (!mark) return folded > 0 ? `and ${counted(folded, 'more line')}` : '';
  const more = mark.total - mark.made.length;
  return mark.made.join(',  ') + (more > 0 ? ` and ${formatNumber(more)} more` : '');
}

interface Props {
  top: string[];
  /** Absent when the text was refused. */
  reading?: Pick<Reading, 'marks' | 'table'>;
  faults: number[];
}

/** The file's first lines, beside what was made of each. */
export function ReadLines({ top, reading, faults }: Props): ReactElement {
  const marks = reading?.marks.size ? reading.marks : undefined;
  const lines = shownLines(top, marks);
  const ends: number[] = reading?.table?.columns ?? [];
  const width = reading?.table ? Math.max(1, ...lines.map(({ mark }) => mark?.cells?.length ?? 1)) : 1;
  return (
    <Scroller label="Preview" className="read-lines">
      <table>
        <thead>
          <tr>
            <th scope="col">Line</th>
            <th scope="col" colSpan={width + 1}>
              In the file
            </th>
            {marks && <th scope="col">Read as</th>}
          </tr>
        </thead>
        <tbody>
          {lines.map((shown) => {
            const { line, text, mark } = shown;
            const cells = width > 1 ? mark?.cells : undefined;
            const role = mark?.role ?? 'skipped';
            return (
              <tr
                key={line}
                className={faults.includes(line) ? 'faulty' : undefined}
                data-role={marks && role}
              >
                <th scope="row">{line}</th>
                {cells?.map((cell, column) => (
                  <td key={column} className={ends.includes(column) ? 'cell end' : 'cell'}>
                    {cell}
                  </td>
                ))}
                <td className="line" colSpan={width + 1 - (cells?.length ?? 0)}>
                  {!cells && text}
                </td>
                {marks && (
                  <td className="made">
                    <div title={madeOf(shown)}>
                      <RoleTag mark={mark} /> {madeOf(shown)}
                    </div>
                  </td>
                )}
              </tr>
            );
          })}
        </tbody>
      </table>
    </Scroller>
  );
}
