import { counted } from '../../common/wording';
import { cite } from '../faults';
import { readString } from '../read-text';
import type { Reading, ReadOptions } from '../reading';
import type { Remarks } from '../remarks';
import { headerWords, MOST_TITLE_ROWS } from '../table/column-names';
import { readTable } from '../table/read-table';
import { tableOf } from '../table/table';
import { readSheets } from './workbook';

export async function readWorkbook(
  parts: Record<string, Uint8Array>,
  remarks: Remarks,
  options: ReadOptions,
): Promise<Reading> {
  const { firstRelease } = options.readAs ?? {};
  const filled = (await readSheets(parts, !firstRelease)).filter(({ rows }) =>
    rows.some((row) => row.some(Boolean)),
  );
  const shown = filled.filter(({ isHidden }) => !isHidden || firstRelease);
  const sheets = shown.length > 0 ? shown : filled;
  if (sheets.length < filled.length)
    remarks.note(`Skipped ${counted(filled.length - sheets.length, 'hidden sheet')}.`);
  const headed = sheets.filter(({ rows }) =>
    rows.slice(0, MOST_TITLE_ROWS + 1).some(headerWords(firstRelease)),
  );
  const sheet = headed[0] ?? sheets.find(({ name }) => /edge|link/i.test(name)) ?? sheets[0];
  if (sheets.length > 1) {
    const note = `Read the sheet ${cite(sheet.name)} and skipped ${counted(sheets.length - 1, 'other')}.`;
    if (headed.length === 1) remarks.note(note);
    else remarks.doubt(`${note} To read another, save it as a file of its own.`);
  }
  if (sheet?.hasMerged)
    remarks.note('A cell that is merged down several rows was read as standing in each of them.');
  const reading = await readSheet(sheet?.rows ?? [], options, remarks);
  const shape = reading.format === 'edges' ? 'xlsx' : reading.format;
  return { ...reading, format: shape, plain: false };
}

async function readSheet(rows: string[][], options: ReadOptions, remarks: Remarks): Promise<Reading> {
  const top = rows.slice(0, 200).map((row) => row.join('\t').slice(0, 300));
  if (rows.some((row) => row.slice(1).some(Boolean)))
    return { ...(await readTable(tableOf('Excel', withoutComments(rows, remarks)), options, remarks)), top };
  // Text pasted into a sheet lands in its first column, a whole line to a cell.
  const readAs = {
    ...options.readAs,
    format: options.readAs?.format === 'xlsx' ? undefined : options.readAs?.format,
  };
  const reading = await readString(rows.map(([line]) => line).join('\n'), { ...options, readAs }, remarks);
  return { ...reading, top, description: `Excel column of a ${reading.description}` };
}

function withoutComments(rows: string[][], remarks: Remarks): string[][] {
  const isComment = (row: string[]): boolean => /^#\s/.test(row[0]) && !row.slice(1).some(Boolean);
  const count = rows.filter(isComment).length;
  if (count > 0) remarks.note(`Skipped ${counted(count, 'comment line')}.`);
  return rows.map((row) => (isComment(row) ? [] : row));
}
