import { useVirtualizer } from '@tanstack/react-virtual';
import {
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useRef,
  useState,
  type ReactElement,
  type ReactNode,
} from 'react';
import { formatNumber } from '../../engine/common/wording';
import { ROWS_PER_BLOCK, type TableState } from '../../engine/steps/frame';
import { useApp, useSize, useStore } from '../common/hooks';
import { withTerms } from '../glossary/Term';

const MOST_BLOCKS = 40;

/** Fetches the blocks of rows from `first` to `last`, one at a time, so that a fast scroll queues nothing. */
function useRows<Row>(
  given: TableState<Row>['block'],
  [first, last]: [number, number],
  fetchBlock: (block: number) => Promise<Row[]>,
): (row: number) => Row | undefined {
  const { notices } = useApp();
  const [blocks, setBlocks] = useState<ReadonlyMap<number, Row[]>>(
    () => new Map([[given.index, given.rows]]),
  );
  const isFetching = useRef(false);
  const fetchRows = useEffectEvent(fetchBlock);
  const rowsOf = (block: number): Row[] | undefined =>
    block === given.index ? given.rows : blocks.get(block);
  let missing: number | undefined;
  for (let block = Math.floor(last / ROWS_PER_BLOCK); block >= Math.floor(first / ROWS_PER_BLOCK); block--) {
    if (!rowsOf(block)) missing = block;
  }
  useEffect(() => {
    if (missing === undefined || isFetching.current) return;
    isFetching.current = true;
    fetchRows(missing).then((rows) => {
      isFetching.current = false;
      setBlocks((kept) => new Map([...kept].slice(-MOST_BLOCKS)).set(missing, rows));
    }, notices.error);
  }, [missing, blocks, notices]);
  return (row) => rowsOf(Math.floor(row / ROWS_PER_BLOCK))?.[row % ROWS_PER_BLOCK];
}

const ROW_HEIGHT = 24;
/** Browsers cap an element's height, so millions of rows come in pages. */
const ROWS_PER_PAGE = 100_000;

interface Props<Row> {
  name: string;
  heads: string[];
  state: TableState<Row>;
  fetchBlock: (block: number) => Promise<Row[]>;
  /** `emitted` is how many of the row's pairs are out so far, or undefined if its task has not begun. */
  cells: (row: Row, emitted?: number) => ReactNode[];
  idsOf: (row: Row) => string[];
  onChoose: (row: number) => void;
}

/** One row a task. Only the rows in view exist on the page. */
export function TaskTable<Row>(props: Props<Row>): ReactElement {
  const { name, heads, state, fetchBlock, cells, idsOf, onChoose } = props;
  const { nodes } = useApp();
  const { total, done, current } = state;
  const pointed = useStore((store) => store.pointed);
  const [scroller, { height }] = useSize<HTMLDivElement>();
  const running = current?.row;
  const [turned, setTurned] = useState<{ page: number; at?: number }>({ page: 0 });
  const page =
    running === undefined || turned.at === running ? turned.page : Math.floor(running / ROWS_PER_PAGE);
  const offset = page * ROWS_PER_PAGE;
  const count = Math.min(ROWS_PER_PAGE, total - offset);
  const list = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 3,
    useFlushSync: false,
  });
  const items = list.getVirtualItems();
  const rowAt = useRows(
    state.block,
    [offset + (items[0]?.index ?? 0), offset + (items.at(-1)?.index ?? 0)],
    fetchBlock,
  );

  // The panels above may still be loading, and take some of the table's height when they come.
  useLayoutEffect(() => {
    const box = scroller.current;
    if (!box || running === undefined) return;
    const top = (running - offset) * ROW_HEIGHT;
    if (top < box.scrollTop || top + ROW_HEIGHT > box.scrollTop + box.clientHeight)
      box.scrollTop = top - ROW_HEIGHT;
  }, [scroller, running, offset, height]);

  return (
    <div className={`column fill task-table columns-${heads.length}`}>
      <div className="column fill" role="table" aria-label={name} aria-rowcount={total + 1}>
        <div role="row" className="task-row head" aria-rowindex={1}>
          {heads.map((head) => (
            <span key={head} role="columnheader" className="clip">
              {withTerms(head)}
            </span>
          ))}
        </div>
        <div
          role="rowgroup"
          className="fill scroller task-rows"
          ref={scroller}
          tabIndex={0}
          onPointerLeave={() => nodes.point()}
        >
          <div style={{ height: list.getTotalSize() }}>
            {items.map(({ index, start }) => {
              const task = offset + index;
              const row = rowAt(task);
              if (!row) return null;
              const ids = idsOf(row);
              const looks = `task-row${task === running ? ' running' : ''}${pointed !== undefined && ids.includes(pointed) ? ' pointed' : ''}`;
              return (
                <div
                  key={task}
                  role="row"
                  aria-rowindex={task + 2}
                  className={looks}
                  style={{ top: start, height: ROW_HEIGHT }}
                  onClick={() => onChoose(task)}
                  onPointerMove={({ pointerType }) =>
                    pointerType === 'mouse' && pointed !== ids[0] && nodes.point(ids[0])
                  }
                >
                  {cells(row, task < done ? Infinity : task === running ? current?.emitted : undefined).map(
                    (cell, column) => (
                      <span key={column} role="cell" className="cell clip">
                        {cell}
                      </span>
                    ),
                  )}
                </div>
              );
            })}
          </div>
        </div>
      </div>
      {total > ROWS_PER_PAGE && (
        <select
          aria-label={`Rows of ${name}`}
          value={page}
          onChange={({ target }) => setTurned({ page: Number(target.value), at: running })}
        >
          {Array.from({ length: Math.ceil(total / ROWS_PER_PAGE) }, (_, i) => (
            <option key={i} value={i}>
              Rows {formatNumber(i * ROWS_PER_PAGE + 1)}–
              {formatNumber(Math.min(total, (i + 1) * ROWS_PER_PAGE))}
            </option>
          ))}
        </select>
      )}
    </div>
  );
}
