import { strFromU8, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { InputError } from '../../graph/input-error';
import { counted, formatNumber } from '../../common/wording';
import { cite } from '../faults';
import type { Reading, ReadOptions } from '../reading';
import type { Remarks } from '../remarks';
import { couldNameEnds, MOST_TITLE_ROWS } from '../table/column-names';
import { readTable, wantedShape } from '../table/read-table';
import { tableOf, type Table } from '../table/table';
import { textTable } from '../text/text-table';

const MAX_CELLS = 20_000_000;

interface Sheet {
  name: string;
  rows: string[][];
}

export async function readWorkbook(
  parts: Record<string, Uint8Array>,
  remarks: Remarks,
  options: ReadOptions,
): Promise<Reading> {
  const sheets = (await readSheets(parts)).filter(({ rows }) => rows.some((row) => row.some(Boolean)));
  const headed = sheets.filter(({ rows }) => rows.slice(0, MOST_TITLE_ROWS + 1).some(couldNameEnds));
  const sheet = headed[0] ?? sheets.find(({ name }) => /edge|link/i.test(name)) ?? sheets[0];
  if (sheets.length > 1) {
    const note = `Read the sheet ${cite(sheet.name)} and skipped ${counted(sheets.length - 1, 'other')}.`;
    if (headed.length === 1) remarks.note(note);
    else remarks.doubt(`${note} To read another, save it as a file of its own.`);
  }
  const reading = readTable(sheetTable(sheet?.rows ?? [], options, remarks), options, remarks);
  const shape = reading.format === 'edges' ? 'xlsx' : reading.format;
  return { ...reading, format: shape };
}

function sheetTable(rows: string[][], options: ReadOptions, remarks: Remarks): Table {
  if (rows.some((row) => row.slice(1).some(Boolean))) return tableOf('Excel', withoutComments(rows, remarks));
  // Text pasted into a sheet lands in its first column, a whole line to a cell.
  const table = textTable(rows.map(([line]) => line).join('\n'), wantedShape(options), remarks);
  table.kind = `Excel column of a ${table.kind}`;
  return table;
}

function withoutComments(rows: string[][], remarks: Remarks): string[][] {
  const isComment = (row: string[]): boolean => /^#\s/.test(row[0]) && !row.slice(1).some(Boolean);
  const count = rows.filter(isComment).length;
  if (count > 0) remarks.note(`Skipped ${counted(count, 'comment line')}.`);
  return rows.map((row) => (isComment(row) ? [] : row));
}

async function readSheets(parts: Record<string, Uint8Array>): Promise<Sheet[]> {
  checkExtent(parts);
  try {
    // The library unpacks large parts in blob: workers, which the page may not start. Stored parts need none.
    const stored = zipSync(parts, { level: 0 });
    const sheets = await readXlsxFile(new Blob([new Uint8Array(stored)]), { parseNumber: numberText });
    return sheets.map(({ sheet, data }) => ({ name: sheet, rows: data.map((row) => row.map(cellText)) }));
  } catch {
    throw new InputError('The Excel workbook is damaged and cannot be read. Save the sheet as CSV.');
  }
}

/** The library fills in every cell up to the farthest, however few the file has. */
function checkExtent(parts: Record<string, Uint8Array>): void {
  let cells = 0;
  for (const [name, bytes] of Object.entries(parts)) {
    if (!name.endsWith('.xml')) continue;
    let rows = 0;
    let columns = 1;
    for (const [, letters, digits, closed] of strFromU8(bytes).matchAll(
      /\sr\s?=\s?["']([A-Za-z]*)([^"']*)["'][^<>]*?(\/?)>/g,
    )) {
      rows = Math.max(rows, Number(digits) || 0);
      if (!closed) columns = Math.max(columns, columnNumber(letters));
    }
    cells += rows * columns;
  }
  if (cells > MAX_CELLS) {
    throw new InputError(
      `The workbook spans more than ${formatNumber(MAX_CELLS)} cells. Save the sheet of edges as CSV.`,
    );
  }
}

function columnNumber(letters: string): number {
  return [...letters.toUpperCase()].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);
}

/** A number as the sheet shows it: long integers keep their digits, and 1.1000000000000001 is 1.1. */
function numberText(stored: string): string {
  return /^-?\d+$/.test(stored) ? stored : String(Number(Number(stored).toPrecision(15)));
}

function cellText(cell: unknown): string {
  if (cell instanceof Date) return cell.toISOString().replace('T00:00:00.000Z', '');
  return String(cell ?? '').trim();
}
