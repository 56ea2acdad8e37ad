import { Pencil } from 'lucide-react';
import { useEffect, useRef, type ReactElement } from 'react';
import { formatNumber } from '../../engine/common/wording';
import { MARKED_LINES, type LineMark, type Reading } from '../../reading/reading';
import type { FileLine } from '../../worker/calls/reading';
import { Scroller } from '../common/Table';
import { RoleTag } from '../editor/RoleTag';

function madeOf(mark?: LineMark): string {
  const more = mark ? mark.total - mark.made.length : 0;
  return (mark?.made.join(',  ') ?? '') + (more > 0 ? ` and ${formatNumber(more)} more` : '');
}

interface Props {
  lines: FileLine[];
  edits: Map<number, string>;
  /** Absent when the text was refused. */
  reading?: Pick<Reading, 'marks' | 'table'>;
  faults: number[];
  doubted: number[];
  chosen: number;
  onChoose: (line: number) => void;
}

/** Some of the file's lines, beside what was made of each. The arrow keys choose the one to mend. */
export function ReadLines({ lines, edits, reading, faults, doubted, chosen, onChoose }: Props): ReactElement {
  const marks = reading?.marks.size ? reading.marks : undefined;
  const button = useRef<HTMLButtonElement>(null);
  const body = useRef<HTMLTableSectionElement>(null);
  useEffect(() => {
    button.current?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    if (body.current?.contains(document.activeElement)) button.current?.focus();
  }, [chosen]);
  const ends: number[] = reading?.table?.columns ?? [];
  const width = reading?.table
    ? Math.max(1, ...lines.map(({ line }) => marks?.get(line)?.cells?.length ?? 1))
    : 1;
  return (
    <Scroller label="Preview" className="framed read-lines">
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
        <tbody ref={body} translate="no">
          {lines.map(({ line, text }, at) => {
            const mark = marks?.get(line);
            const cells = width > 1 ? mark?.cells : undefined;
            const isMarked = marks && line <= MARKED_LINES;
            const state = faults.includes(line) ? 'faulty' : doubted.includes(line) ? 'doubted' : undefined;
            return (
              <tr
                key={line}
                className={state}
                data-role={isMarked ? (mark?.role ?? 'skipped') : undefined}
                data-after-gap={line > (lines[at - 1]?.line ?? 0) + 2 || undefined}
                onClick={() => onChoose(line)}
              >
                <th scope="row">
                  <button
                    type="button"
                    ref={line === chosen ? button : undefined}
                    tabIndex={line === chosen ? 0 : -1}
                    aria-label={`Mend line ${line}`}
                    aria-pressed={line === chosen}
                    onKeyDown={(event) => {
                      const next = lines[at + ({ ArrowUp: -1, ArrowDown: 1 }[event.key] ?? NaN)];
                      if (!next) return;
                      event.preventDefault();
                      onChoose(next.line);
                    }}
                  >
                    <Pencil aria-hidden />
                    {line}
                  </button>
                </th>
                {cells?.map((cell, column) => (
                  <td key={column} className={ends.includes(column) ? 'cell end' : 'cell'}>
                    {cell}
                  </td>
                ))}
                <td className="line" colSpan={width + 1 - (cells?.length ?? 0)}>
                  {!cells && (edits.get(line) ?? text)}
                </td>
                {marks && (
                  <td className="made">
                    <div title={madeOf(mark)}>
                      {isMarked && <RoleTag mark={mark} />} <span>{madeOf(mark)}</span>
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
