import { counted } from '../../engine/common/wording';
import { Draft } from '../draft';
import { cite } from '../faults';
import { readMended } from '../mend';
import { readString } from '../read-text';
import type { Context, Rules } from '../rules';
import { MOST_TITLE_ROWS } from '../table/column-names';
import { readTable } from '../table/read-table';
import { tableOf } from '../table/table';
import { readSheets, type Parts } from './workbook';

const lineOf = (row: string[]): string => row.join('\t').replace(/[\r\n]/g, ' ');

export async function sheetText(parts: Parts, rules: Rules): Promise<string> {
  return (await chooseSheet(parts, new Draft(), rules)).map(lineOf).join('\n');
}

export async function readWorkbook(parts: Parts, start: Draft, context: Context): Promise<Draft> {
  const rows = await chooseSheet(parts, start, context.rules);
  const draft = await readMended(rows.map(lineOf).join('\n'), start, context.readAs, (text) => {
    const lines = text.split('\n');
    const mended = rows.map((row, at) =>
      lines[at] === lineOf(row) ? row : lines[at].split('\t').map((cell) => cell.trim()),
    );
    return readSheet(mended, start.fork(), context);
  });
  return Object.assign(draft, { format: draft.format === 'edges' ? 'xlsx' : draft.format, plain: false });
}

async function chooseSheet(parts: Parts, draft: Draft, rules: Rules): Promise<string[][]> {
  const filled = (await readSheets(parts)).filter(({ rows }) => rows.some((row) => row.some(Boolean)));
  const shown = filled.filter(({ isHidden }) => !isHidden);
  const sheets = shown.length > 0 ? shown : filled;
  if (sheets.length < filled.length)
    draft.note(`Skipped ${counted(filled.length - sheets.length, 'hidden sheet')}.`);
  const headed = sheets.filter(({ rows }) => rows.slice(0, MOST_TITLE_ROWS + 1).some(rules.couldNameEnds));
  const sheet = headed[0] ?? sheets.find(({ name }) => /edge|link/i.test(name)) ?? sheets[0];
  if (sheets.length > 1) {
    const note = `Read the sheet ${cite(sheet.name)} and skipped ${counted(sheets.length - 1, 'other')}.`;
    if (headed.length === 1) draft.note(note);
    else draft.passOver(`${note} To read another, save it as a file of its own.`);
  }
  if (sheet?.hasMerged)
    draft.note('A cell that is merged down several rows was read as standing in each of them.');
  return sheet?.rows ?? [];
}

async function readSheet(rows: string[][], start: Draft, context: Context): Promise<Draft> {
  const isWide = (row: string[]): boolean => row.slice(1).some(Boolean);
  if (rows.some(isWide)) {
    const data = rows.map((row) => (/^#\s/.test(row[0]) && !isWide(row) ? [] : row));
    const comments = data.filter((row, at) => row !== rows[at]).length;
    if (comments > 0) start.note(`Skipped ${counted(comments, 'comment line')}.`);
    return readTable(tableOf('Excel', data), start, context);
  }
  // Text pasted into a sheet lands in its first column, a whole line to a cell.
  const { format, ...others } = context.readAs;
  const readAs = format === 'xlsx' ? others : context.readAs;
  const draft = await readString(rows.map(([line]) => line).join('\n'), start, { ...context, readAs });
  return draft.as(draft.format, `Excel column of a ${draft.description}`);
}
