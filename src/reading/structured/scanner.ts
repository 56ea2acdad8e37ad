import type { Draft } from '../draft';
import { lineAt, refuseLine } from '../faults';

const CHARACTERS_A_REPORT = 2 ** 21;

/** Walks through text by sticky patterns, stepping over what `blank` matches. */
export class Scanner {
  offset = 0;
  private reported = 0;

  constructor(
    readonly text: string,
    private readonly format: string,
    private readonly blank: RegExp,
    private readonly draft: Draft,
  ) {
    this.moveTo(0);
  }

  get done(): boolean {
    return this.offset >= this.text.length;
  }

  take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.offset;
    const match = pattern.exec(this.text);
    if (match) this.moveTo(pattern.lastIndex);
    return match?.[0];
  }

  sees(mark: string): boolean {
    return this.text.startsWith(mark, this.offset);
  }

  skip(mark: string): boolean {
    const seen = this.sees(mark);
    if (seen) this.moveTo(this.offset + mark.length);
    return seen;
  }

  moveTo(offset: number): void {
    this.offset = this.blank.lastIndex = offset;
    while (this.blank.test(this.text)) this.offset = this.blank.lastIndex;
    if (this.offset - this.reported < CHARACTERS_A_REPORT) return;
    this.reported = this.offset;
    this.draft.onProgress?.(this.offset / this.text.length);
  }

  fail(problem: string, offset = this.offset): never {
    refuseLine(lineAt(this.text, Math.min(offset, this.text.trimEnd().length)), problem);
  }

  expected(what: string): never {
    if (this.done) this.fail(`ends the file where ${this.format} needs ${what}: it is cut short.`);
    const found = /^\S{1,20}/.exec(this.text.slice(this.offset, this.offset + 20))?.[0];
    this.fail(`has "${found}" where ${this.format} needs ${what}.`);
  }
}
