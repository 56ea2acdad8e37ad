import { strFromU8, strToU8, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { formatNumber } from '../../engine/common/wording';
import { refuse } from '../faults';
import { decodeEntities } from './entities';

const MAX_CELLS = 20_000_000;
const WORKBOOK = 'xl/workbook.xml';
const SHEET = /<(?:\w+:)?sheet\s[^>]*?(?:\/>|>\s*<\/(?:\w+:)?sheet>)/g;
const PLACE = /\sr\s?=\s?["']([A-Za-z]*)([^"']*)["'][^<>]*?(\/?)>/g;

export type Parts = Record<string, Uint8Array>;

interface Sheet {
  name: string;
  rows: string[][];
  isHidden: boolean;
  /** Whether a merged cell was copied down its rows. */
  hasMerged: boolean;
}

/** The cells of each worksheet as text. */
export async function readSheets(parts: Parts): Promise<Sheet[]> {
  checkExtent(parts);
  try {
    const workbook = strFromU8(parts[WORKBOOK]);
    const links =
      strFromU8(parts['xl/_rels/workbook.xml.rels']).match(/<(?:\w+:)?Relationship\s[^>]*>/g) ?? [];
    const pathOf = (tag: string): string => {
      const link = links.find((other) => attribute(other, 'Id') === attribute(tag, '\\w+:id')) ?? '';
      const path = attribute(link, 'Target').replace(/^(\/xl\/)?/, 'xl/');
      return attribute(link, 'Type').endsWith('/worksheet') ? path : '';
    };
    // The library fails on a sheet that is only a chart.
    const onlyWorksheets = strToU8(workbook.replace(SHEET, (tag) => (pathOf(tag) ? tag : '')));
    // It unpacks large parts in blob: workers, which the page may not start. Stored parts need none.
    const stored = zipSync({ ...parts, [WORKBOOK]: onlyWorksheets }, { level: 0 });
    const sheets = await readXlsxFile(new Blob([new Uint8Array(stored)]), { parseNumber: numberText });
    return sheets.map(({ sheet: name, data }) => {
      const tag = workbook.match(SHEET)?.find((other) => attribute(other, 'name') === name) ?? '';
      const rows = data.map((row) => row.map(cellText));
      const hasMerged = fillMerged(rows, strFromU8(parts[pathOf(tag)] ?? new Uint8Array()));
      return { name, rows, hasMerged, isHidden: /hidden/i.test(attribute(tag, 'state')) };
    });
  } catch {
    refuse('The Excel workbook is damaged and cannot be read. Save the sheet as CSV.');
  }
}

function attribute(tag: string, name: string): string {
  return decodeEntities(new RegExp(`\\s${name}\\s*=\\s*(["'])(.*?)\\1`).exec(tag)?.[2] ?? '');
}

/** A cell that is merged downwards shows its value beside each of those rows, but stores it only in the first. */
function fillMerged(rows: string[][], xml: string): boolean {
  let filled = 0;
  for (const [, letters, first, last] of xml.matchAll(/mergeCell\s+ref=["']([A-Z]+)(\d+):\1(\d+)/g)) {
    const column = columnNumber(letters) - 1;
    const value = rows[Number(first) - 1]?.[column];
    // Overlapping ranges, which no spreadsheet writes, must not take longer than the sheet is large.
    for (let row = Number(first); value && row < Number(last) && rows[row]?.[column] === ''; row++, filled++)
      rows[row][column] = value;
  }
  return filled > 0;
}

/** The library fills in every cell up to the farthest, however few the file has. */
function checkExtent(parts: Parts): void {
  let cells = 0;
  for (const [name, bytes] of Object.entries(parts)) {
    if (!name.endsWith('.xml')) continue;
    let [rows, columns] = [0, 1];
    for (const [, letters, digits, closed] of strFromU8(bytes).matchAll(PLACE)) {
      rows = Math.max(rows, Number(digits) || 0);
      if (!closed) columns = Math.max(columns, columnNumber(letters));
    }
    cells += rows * columns;
  }
  if (cells > MAX_CELLS)
    refuse(`The workbook spans more than ${formatNumber(MAX_CELLS)} cells. Save the sheet of edges as CSV.`);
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
