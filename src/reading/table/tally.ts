import { isAttribute, isInteger, isNumber } from './cells';
import { filledWidth, type Row } from './table';

/** What a set of rows looks like. */
export class Tally {
  rows = 0;
  /** Rows with two fields or more. */
  pairs = 0;
  /** A literal's empty lists, which are not counted as rows. */
  empty = 0;
  /** Rows by their number of fields, empty ones included. */
  readonly widths = new Map<number, number>();
  /** The most fields in a row, less the empty ones at its end. */
  widest = 0;
  /** The edges that the rows would make as cliques. */
  cliqueEdges = 0;
  /** Whether the first two fields of every row are numbers. */
  numericEnds = true;
  /** What the ends of the longer rows have held, and the fields after them. */
  private seen = { numericEnd: false, attributeEnd: false, word: false, integer: false, attribute: false };

  /** Whether all the fields after the second are plainly something other than ids. */
  get extrasAreAttributes(): boolean {
    const { seen } = this;
    return !seen.word && !seen.attributeEnd && (seen.attribute || (seen.integer && !seen.numericEnd));
  }

  /** A copy that also counts these rows. */
  with(rows: Row[]): Tally {
    const copy = Object.assign(new Tally(), structuredClone(this));
    for (const row of rows) copy.add(row);
    return copy;
  }

  add({ fields }: Row): void {
    const { seen } = this;
    const width = filledWidth(fields);
    this.rows++;
    if (width > 1) this.pairs++;
    this.widths.set(fields.length, (this.widths.get(fields.length) ?? 0) + 1);
    this.widest = Math.max(this.widest, width);
    this.cliqueEdges += (width * (width - 1)) / 2;
    this.numericEnds &&= fields.slice(0, 2).every((end) => end === '' || isNumber(end));
    if (width <= 2 || seen.word) return;
    seen.numericEnd ||= isNumber(fields[0]) || isNumber(fields[1]);
    seen.attributeEnd ||= isAttribute(fields[0]) || isAttribute(fields[1]);
    for (const cell of fields.slice(2))
      if (cell !== '') seen[isInteger(cell) ? 'integer' : isAttribute(cell) ? 'attribute' : 'word'] = true;
  }
}
