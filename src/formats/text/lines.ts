import { MAX_LINE_LENGTH } from '../bounds';
import { lineError } from '../faults';
import type { Progress } from '../table/table';

const LINES_A_REPORT = 2 ** 16;

export function isComment(trimmed: string): boolean {
  return trimmed[0] === '#' || trimmed[0] === '%' || trimmed.startsWith('//');
}

/** Hands out lines one at a time, whatever their ends, without holding them all. */
export class LineReader {
  /** Of the line last handed out, counted from 1. */
  number = 0;
  /** What ended that line. */
  ending = '';
  private offset = 0;
  private nextFeed = -1;
  private nextReturn = -1;

  constructor(
    private readonly text: string,
    private readonly onProgress?: Progress,
  ) {}

  next(): string | undefined {
    const { text, offset } = this;
    if (offset >= text.length) return undefined;
    if (this.nextFeed < offset) this.nextFeed = this.find('\n');
    if (this.nextReturn < offset) this.nextReturn = this.find('\r');
    const end = Math.min(this.nextFeed, this.nextReturn);
    this.ending = end === this.nextFeed ? '\n' : end + 1 === this.nextFeed ? '\r\n' : '\r';
    this.offset = end + this.ending.length;
    if (++this.number % LINES_A_REPORT === 0) this.onProgress?.(offset / text.length);
    if (end - offset > MAX_LINE_LENGTH) {
      throw lineError(this.number, `is over ${MAX_LINE_LENGTH / 2 ** 20} MB long. Write one edge a line.`);
    }
    return text.slice(offset, end);
  }

  private find(character: string): number {
    const at = this.text.indexOf(character, this.offset);
    return at < 0 ? this.text.length : at;
  }
}

export interface Top {
  /** The comments above the first line that is not one. */
  preamble: string[];
  /** The first lines that are neither blank nor comments, each cut to a length that is cheap to examine. */
  lines: string[];
}

export function topOf(text: string): Top {
  const top: Top = { preamble: [], lines: [] };
  const reader = new LineReader(text);
  for (let line = reader.next(); line !== undefined && top.lines.length < 500; line = reader.next()) {
    const trimmed = line.trim();
    if (trimmed === '') continue;
    if (!isComment(trimmed)) top.lines.push(line.slice(0, 1000));
    else if (top.lines.length === 0 && top.preamble.length < 1000) top.preamble.push(trimmed.slice(0, 1000));
  }
  return top;
}
