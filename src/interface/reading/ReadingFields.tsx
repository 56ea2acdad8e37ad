import type { ReactElement } from 'react';
import { shorten } from '../../engine/common/wording';
import {
  FORMAT_NAMES,
  FORMATS,
  SEPARATOR_NAMES,
  type ReadAs,
  type TablePreview,
} from '../../reading/reading';
import { Input, Select, Tick } from '../common/controls';

const USUAL_TABLE: TablePreview = { rows: [], header: false, columns: [0, 1] };

interface Props {
  readAs: ReadAs;
  /** Absent when the text was refused, or was not read as a table of edges. */
  table?: TablePreview;
  isRefused: boolean;
  onChange: (readAs: ReadAs) => void;
}

function ColumnFields({ table = USUAL_TABLE, readAs, onChange }: Props): ReactElement {
  const { rows } = table;
  const { columns = table.columns } = readAs;
  const width = rows.length > 0 ? Math.max(2, ...rows.map(({ length }) => length)) : 8;
  const choices = Array.from({ length: width }, (_, at) => {
    const name = table.header && rows[0]?.[at];
    return [at, name ? `${at + 1}: ${shorten(name, 20)}` : `Column ${at + 1}`] as const;
  });
  // Choosing the other end's column swaps the two.
  const choose = (end: 0 | 1, column: number): void => {
    const other = column === columns[1 - end] ? columns[end] : columns[1 - end];
    onChange({ ...readAs, columns: end === 0 ? [column, other] : [other, column] });
  };
  return (
    <>
      <Select label="Source column" choices={choices} value={columns[0]} onChange={(at) => choose(0, at)} />
      <Select label="Target column" choices={choices} value={columns[1]} onChange={(at) => choose(1, at)} />
    </>
  );
}

/** The choices that apply to the whole file. */
export function ReadingFields(props: Props): ReactElement {
  const { readAs, table, isRefused, onChange } = props;
  const { format = 'auto', separator = '' } = readAs;
  const isTable =
    table !== undefined || format === 'edges' || format === 'xlsx' || (isRefused && format === 'auto');
  const separators = { '': 'Detect', ...(separator && { [separator]: separator }), ...SEPARATOR_NAMES };
  const change = (choice: ReadAs): void => onChange({ ...readAs, ...choice });
  const lineCount = (label: string, key: 'skipTop' | 'skipBottom'): ReactElement => (
    <Input
      label={label}
      type="number"
      min={0}
      placeholder="0"
      value={readAs[key] ?? ''}
      onChange={(typed) => change({ [key]: Math.min(Math.floor(Math.abs(Number(typed))), 1e9) || undefined })}
    />
  );
  return (
    <>
      <div className="fields reading-fields">
        <Select
          label="Format"
          choices={FORMATS.map((name) => [name, FORMAT_NAMES[name]])}
          value={format}
          onChange={(next) => change({ format: next, header: undefined, columns: undefined })}
        />
        <Select
          label="Separator"
          choices={Object.entries(separators).map(([mark, name]) => [
            mark,
            name[0].toUpperCase() + name.slice(1),
          ])}
          value={separator}
          onChange={(mark) => change({ separator: mark || undefined })}
        />
        {lineCount('Skip at top', 'skipTop')}
        {lineCount('Skip at bottom', 'skipBottom')}
        {isTable && <ColumnFields {...props} />}
      </div>
      <div className="row reading-ticks">
        {isTable && (
          <>
            <Tick
              label="First row is a header"
              checked={readAs.header ?? table?.header ?? false}
              onChange={(header) => change({ header })}
            />
            <Tick
              label="Two kinds of node"
              checked={readAs.apart ?? false}
              onChange={(apart) => change({ apart })}
            />
          </>
        )}
        <Tick
          label="Skip bad lines"
          checked={readAs.skipBadLines ?? false}
          onChange={(skips) => change({ skipBadLines: skips || undefined })}
        />
      </div>
    </>
  );
}
