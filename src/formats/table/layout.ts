import { counted } from '../../common/wording';
import type { Remarks } from '../remarks';
import { findHeader, repeatsHeader, type FindEnds, type Header } from './header';
import { surveyTable, type Tally } from './survey';
import type { Progress, Row, Table } from './table';

const SURVEY_SHARE = 0.3;

/** A table, with its header told apart from its data. */
export interface Layout {
  table: Table;
  header: Header;
  /** The first rows of data. */
  data: Row[];
  /** Of all the rows of data. */
  tally: Tally;
  eachRow(visit: (row: Row) => void): void;
}

export function findLayout(
  table: Table,
  options: { header?: boolean; findEnds: FindEnds; onProgress?: Progress },
  remarks: Remarks,
): Layout {
  const { onProgress } = options;
  const survey = surveyTable(table, (share) => onProgress?.(share * SURVEY_SHARE));
  const header = findHeader(table, survey, options.header, options.findEnds, remarks);
  const data = survey.sample.slice(header.skip);
  for (const row of data) survey.tally.add(row);

  function eachRow(visit: (row: Row) => void): void {
    let seen = 0;
    let repeats = 0;
    table.scan(
      (row) => {
        if (++seen <= header.skip) return;
        if (repeatsHeader(row, header.row)) repeats++;
        else visit(row);
      },
      (share) => onProgress?.(SURVEY_SHARE + share * (1 - SURVEY_SHARE)),
    );
    if (repeats > 0) remarks.note(`Skipped ${counted(repeats, 'repeat')} of the header.`);
  }

  return { table, header, data, tally: survey.tally, eachRow };
}
