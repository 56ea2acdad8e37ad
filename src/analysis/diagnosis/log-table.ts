const SEPARATORS = [/\s*[|;\t]\s*/, /\s*,\s*/, /\s{2,}/, /\s+/];
const RULE = /^[-+|:=\s]*$/;
const NUMBER = /^\d[\d,.]*$/;
const WHOLE_NUMBER = /^\d[\d,]*(\.0+)?$/;

function cellsOf(line: string, separator: RegExp): string[] {
  return line.trim().split(separator).filter(Boolean);
}

/** The figures under a column's name, in a table of numbers such as a data frame prints. */
export function columnNamed(lines: string[], name: RegExp): number[] {
  const rows = lines.filter((line) => !RULE.test(line));
  for (const [at, header] of rows.entries()) {
    if (/\d/.test(header) || !name.test(header)) continue;
    for (const separator of SEPARATORS) {
      const names = cellsOf(header, separator);
      // Counted from the end, as a column of row numbers has no name.
      const column = names.findIndex((cell) => name.test(cell)) - names.length;
      const figures: number[] = [];
      for (let row = at + 1; row < rows.length && -column <= names.length; row++) {
        const cells = cellsOf(rows[row], separator);
        const fits = [0, 1].includes(cells.length - names.length) && cells.every((cell) => NUMBER.test(cell));
        const cell = cells.at(column) ?? '';
        if (!fits || !WHOLE_NUMBER.test(cell)) break;
        figures.push(Number(cell.replaceAll(',', '')));
      }
      if (figures.length > 1) return figures;
    }
  }
  return [];
}

/** The second column of lines that hold just an iteration's number and its counter. */
export function numberedColumn(text: string): number[] | undefined {
  const rows = text
    .trim()
    .split(/[\r\n]+/)
    .map((line) => /^\s*(\d+)[ \t,;:]+(\d+)\s*$/.exec(line));
  const first = Number(rows[0]?.[1]);
  const counts = rows.length > 1 && first <= 1 && rows.every((row, at) => Number(row?.[1]) === first + at);
  return counts ? rows.map((row) => Number(row?.[2])) : undefined;
}
