import type { Draft } from '../draft';
import { gatherFaults, lineAt, refuseLine } from '../faults';
import type { Progress } from '../reading';

/** How much of a text is searched for signs of its format. */
export const HEAD_LENGTH = 2 ** 16;
const MAX_LINE_LENGTH = 2 ** 25;
const LINES_A_REPORT = 2 ** 16;

export function isComment(line: string): boolean {
  const trimmed = line.trimStart();
  return trimmed[0] === '#' || trimmed[0] === '%' || trimmed.startsWith('//');
}

/** Hands out lines one at a time, whatever their ends, without holding them all. */
export class LineReader {
  /** Of the line last handed out, counted from 1. */
  number = 0;
  /** What ended that line. */
  ending = '';
  /** Where it starts in the text. */
  start = 0;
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
    this.start = offset;
    this.offset = end + this.ending.length;
    if (++this.number % LINES_A_REPORT === 0) this.onProgress?.(offset / text.length);
    if (end - offset > MAX_LINE_LENGTH)
      refuseLine(this.number, `is over ${MAX_LINE_LENGTH / 2 ** 20} MB long. Write one edge a line.`);
    return text.slice(offset, end);
  }

  *[Symbol.iterator](): Generator<string> {
    for (let line = this.next(); line !== undefined; line = this.next()) yield line;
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
  for (const line of new LineReader(text)) {
    if (top.lines.length === 500) break;
    const trimmed = line.trim();
    if (trimmed === '') continue;
    if (!isComment(trimmed)) top.lines.push(line.slice(0, 1000));
    else if (top.lines.length === 0 && top.preamble.length < 1000) top.preamble.push(trimmed.slice(0, 1000));
  }
  return top;
}

/** The start of the text, past any blank lines and comments. */
export function bodyOf(text: string): string {
  const blankOrComment = /\s+|(?:#|%|\/\/).*|\/\*[^]*?\*\//y;
  let start = 0;
  while (blankOrComment.test(text)) start = blankOrComment.lastIndex;
  return text.slice(start, start + HEAD_LENGTH);
}

/** The number of the last line that is not blank. */
export function lastLineOf(text: string): number {
  return lineAt(text, text.trimEnd().length);
}

/** Hands each line that is not blank to `read`, trimmed, and refuses those for which it gives a fault. */
export function readLines(text: string, draft: Draft, read: (line: string) => unknown): void {
  const lines = new LineReader(text, draft.onProgress);
  gatherFaults((report) => {
    for (let line = lines.next()?.trim(); line !== undefined; line = lines.next()?.trim()) {
      draft.line = lines.number;
      if (line !== '') report(lines.number, read(line));
    }
  });
}

/** Tells the lines of offsets that are asked for in rising order, without starting from the top each time. */
export function lineCounter(text: string): (offset: number) => number {
  let [from, line] = [0, 1];
  return (offset) => {
    line += lineAt(text.slice(from, offset + 1), offset - from) - 1;
    from = offset;
    return line;
  };
}

export function wordsIn(line: string): string[] {
  return line.trim().split(/\s+/);
}

/** Only the line ends of some text, so that the lines after it keep their numbers. */
export function blank(text: string): string {
  return text.replace(/[^\r\n]+/g, '');
}

export interface Line {
  text: string;
  line: number;
}

/** The lines that are not blank, and a way to get the text back once some have been changed. */
export function editableLines(whole: string): { filled: Line[]; joined(): string } {
  const lines = whole.split(/(\r\n?|\n)/).map((text, at) => ({ text, line: at / 2 + 1 }));
  const joined = (): string => lines.map(({ text }) => text).join('');
  return { filled: lines.filter(({ text }) => text.trim() !== ''), joined };
}
