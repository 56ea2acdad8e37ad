import { useCallback, useState, type ReactElement } from 'react';
import { FORMAT_NAMES, FORMATS, type ReadAs, type TablePreview } from '../../formats/reading';
import { shorten } from '../../common/wording';
import type { FileSource, TextSource } from '../../saved/session';
import { Button } from '../common/Button';
import { Dialog } from '../common/Dialog';
import { Select, Tick } from '../common/Field';
import { Scroller } from '../common/Scroller';
import { useAnswer } from '../common/use-answer';
import { useApp, useStore } from '../common/use-app';
import { sizeOf } from '../graph/Summary';
import './dialogs.css';

const TOP_BYTES = 600;
const TOP_LINES = 8;
const USUAL_TABLE: TablePreview = { rows: [], header: false, columns: [0, 1] };

/** The first lines as they stand, unless the file is packed or binary. */
async function topOf(source: TextSource | FileSource): Promise<string | undefined> {
  const top =
    'text' in source ? source.text.slice(0, TOP_BYTES) : await source.file.slice(0, TOP_BYTES).text();
  return /[^\P{Cc}\s]/u.test(top) ? undefined : top.split(/\r\n?|\n/, TOP_LINES).join('\n');
}

function Preview({ table: { rows, header, columns } }: { table: TablePreview }): ReactElement {
  return (
    <Scroller label="Preview">
      <table className="figures text preview-table">
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row} className={header && row === 0 ? 'header-row' : undefined}>
              {cells.map((cell, column) => (
                <td key={column} className={columns.includes(column) ? 'clip end' : 'clip'}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}

function TableChoices({
  table,
  readAs,
  onChange,
}: {
  table: TablePreview;
  readAs: ReadAs;
  onChange: (readAs: ReadAs) => void;
}): ReactElement {
  const { rows } = table;
  const { header = table.header, columns = table.columns } = readAs;
  const width = rows.length > 0 ? Math.max(2, ...rows.map(({ length }) => length)) : 8;
  const choices = Array.from(
    { length: width },
    (_, i) =>
      [i, header && rows[0]?.[i] ? `${i + 1}: ${shorten(rows[0][i], 20)}` : `Column ${i + 1}`] as const,
  );
  // Choosing the other end's column swaps the two.
  const choose = (end: 0 | 1, column: number): void => {
    const other = column === columns[1 - end] ? columns[end] : columns[1 - end];
    onChange({ ...readAs, columns: end === 0 ? [column, other] : [other, column] });
  };
  return (
    <div className="fields">
      <Select
        label="Source column"
        choices={choices}
        value={columns[0]}
        onChange={(column) => choose(0, column)}
      />
      <Select
        label="Target column"
        choices={choices}
        value={columns[1]}
        onChange={(column) => choose(1, column)}
      />
      <Tick
        label="First row is a header"
        checked={header}
        onChange={(checked) => onChange({ ...readAs, header: checked })}
      />
    </div>
  );
}

export default function ReadAsDialog(): ReactElement | null {
  const { notices, screen, sources } = useApp();
  const refused = useStore((state) => state.dialog?.refused);
  const graph = useStore((state) => state.graph);
  const run = useStore((state) => state.run);
  const [first] = useState(() => (refused ?? graph?.source) as TextSource | FileSource);
  const [readAs, setReadAs] = useState(first.readAs ?? {});
  const [isOpen, setIsOpen] = useState(!refused);
  const [fault, setFault] = useState<string>();
  const { value: top } = useAnswer(useCallback(() => topOf(first), [first]));
  if (!graph || !run) return null;
  const reading = isOpen ? graph.reading : undefined;
  const { format = 'auto' } = readAs;
  const isTable =
    reading?.table !== undefined ||
    format === 'edges' ||
    format === 'xlsx' ||
    (!reading && format === 'auto');

  const change = (next: ReadAs): void => {
    setReadAs(next);
    sources.readAgain(isOpen ? (graph.source as typeof first) : first, next).then(
      (hasOpened) => {
        setFault(undefined);
        if (hasOpened) setIsOpen(true);
      },
      async (error) => setFault((await notices.explain(error)).text),
    );
  };
  return (
    <Dialog title={`Read ${shorten(first.name, 36)} as`}>
      <Select
        label="Format"
        choices={FORMATS.map((name) => [name, FORMAT_NAMES[name]])}
        value={format}
        onChange={(next) => change({ format: next })}
      />
      {isTable && <TableChoices table={reading?.table ?? USUAL_TABLE} readAs={readAs} onChange={change} />}
      {reading?.table && !fault ? <Preview table={reading.table} /> : top && <pre>{top}</pre>}
      <div role="status">
        {fault && <p className="fault">{fault} The open graph stays.</p>}
        {reading && !fault && (
          <>
            <p>
              <b>{sizeOf(graph, run)}</b>, read as {reading.description}.
            </p>
            <ul className="notes muted">
              {[...reading.notes, ...run.notes].map((note) => (
                <li key={note}>{note}</li>
              ))}
            </ul>
          </>
        )}
      </div>
      <Button look="primary" className="push" onClick={screen.closeDialog}>
        Done
      </Button>
    </Dialog>
  );
}
