import { counted } from '../../engine/common/wording';
import { Draft } from '../draft';
import { gatherFaults } from '../faults';
import type { Context } from '../rules';
import { namesNodeAndList, type FindEnds } from './column-names';
import { findHeader, type Header } from './header';
import type { Row, Table } from './table';
import { Tally } from './tally';

export const SAMPLE_ROWS = 1000;
const SAMPLE_FIELDS = 1_000_000;
const SURVEY_SHARE = 0.3;

/** A table, with its header told apart from its data. */
export interface Layout {
  table: Table;
  header: Header;
  /** The first rows of data. */
  data: Row[];
  /** Of all the rows of data. */
  tally: Tally;
  /** The same table with no header, whose data starts at this row. */
  from(start: number): Layout;
  /** Visits each row of data, with `draft` at its line. If `visit` gives text, that is the row's fault. */
  eachRow(visit: (row: Row) => unknown, draft?: Draft): void;
}

/** Looks at every row before any is read, since a file's last line can change what it is. */
export function findLayout(
  table: Table,
  start: Draft,
  context: Context,
  wanted?: string,
): Layout & { draft: Draft } {
  const sample: Row[] = [];
  const unsampled = new Tally();
  let fields = 0;
  const survey = (row: Row): void => {
    if (row.fields.length === 0) unsampled.empty++;
    else if (sample.length >= SAMPLE_ROWS || fields >= SAMPLE_FIELDS) unsampled.add(row);
    else {
      sample.push(row);
      fields += row.fields.length;
    }
  };
  table.scan(survey, (share) => start.onProgress?.(share * SURVEY_SHARE));

  function under(header: Header): Layout {
    const eachRow: Layout['eachRow'] = (visit, draft = new Draft()) => {
      let [seen, repeats] = [0, 0];
      const onProgress = (share: number): void =>
        start.onProgress?.(SURVEY_SHARE + share * (1 - SURVEY_SHARE));
      gatherFaults((report) =>
        table.scan((row) => {
          if (row.fields.length === 0 || ++seen <= header.above.length) return;
          draft.line = row.line;
          if (header.row && isRepeat(row, header.row)) repeats++;
          else report(row.line, visit(row));
        }, onProgress),
      );
      if (header.row && !table.isLiteral) draft.mark('header', header.row.line);
      if (repeats > 0) draft.note(`Skipped ${counted(repeats, 'repeat')} of the header.`);
    };
    const data = sample.slice(header.above.length);
    const from = (first: number): Layout => under({ above: sample.slice(0, first) });
    return { table, header, data, tally: unsampled.with(data), from, eachRow };
  }

  const draft = start.fork();
  const areLists = (wanted ?? table.shape) === 'adjacency';
  const findEnds: FindEnds = (names, below) =>
    areLists && namesNodeAndList(names) ? [0, 1] : context.rules.findEnds(names, below);
  const header = findHeader({ ...context, table, sample, unsampled, findEnds }, draft);
  return { ...under(header), draft };
}

/** The header comes again where the parts of a job's output were joined. */
function isRepeat({ fields, quoted }: Row, header: Row): boolean {
  return quoted === header.quoted && header.fields.every((name, column) => name === fields[column]);
}
