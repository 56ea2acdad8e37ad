import { once } from 'node:events';

/** Ids come from files, and a terminal would obey the control characters in them. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, (character) => JSON.stringify(character).slice(1, -1));
}

export function print(...lines: string[]): void {
  process.stdout.write(`${printable(lines.join('\n'))}\n`);
}

export function printNote(note: string, prefix = 'note'): void {
  process.stderr.write(`${prefix}: ${printable(note)}\n`);
}

export async function printPieces(pieces: Iterable<string>): Promise<void> {
  try {
    for (const piece of pieces) if (!process.stdout.write(piece)) await once(process.stdout, 'drain');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EPIPE') throw error;
  }
}

export function printJson(value: object): Promise<void> {
  return printPieces([`${JSON.stringify(value)}\n`]);
}

/** Lines of aligned columns. The first `textColumns` are set to the left, and the figures to the right. */
export function alignColumns(rows: string[][], textColumns: number): string[] {
  const widths = rows[0].map((_, column) =>
    rows.reduce((most, row) => Math.max(most, row[column].length), 0),
  );
  const pad = (cell: string, column: number): string =>
    column < textColumns ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return rows.map((row) => row.map(pad).join('  ').trimEnd());
}
