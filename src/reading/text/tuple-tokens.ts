import { refuseLine } from '../faults';
import type { Progress } from '../reading';

type Kind = 'open' | 'close' | ',' | ':' | 'word' | 'string' | 'end';

const OPEN = /(?:new )?([\w.]{0,60})\(|[[{]/y;
const STRING = /u?(?:'([^'\\\r\n]*(?:\\.[^'\\\r\n]*)*)'|"([^"\\\r\n]*(?:\\.[^"\\\r\n]*)*)")/y;
const WORD = /[^,()[\]{}\r\n]+/y;
const KEY = /[^:,()[\]{}\r\n]+/y;
const ASSIGNMENT = /(?:(?:va[lr]|const|let) )?\w{1,60} ?=/y;
/** A line's end, a comment that starts its line or stands between spaces, or other white space. */
const BLANK = /(\r\n?|\n)|((?=[#%/])(?:(?<=^\s*)(?:#|%|\/\/)|(?<= )(?:#|\/\/) ).*)|[^\S\r\n]+/my;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' };

/** The tokens of Python's and Scala's printed collections, one at a time. */
export class TupleTokens {
  value = '';
  line = 1;
  /** Whether an opening bracket follows a name, as in `Row(`. */
  called = false;
  comments = 0;
  private kind: Kind = 'end';
  private start = 0;
  private offset = 0;

  constructor(
    private readonly text: string,
    private readonly onProgress?: Progress,
  ) {
    this.skipBlanks();
    const assignment = this.match(ASSIGNMENT);
    if (assignment) this.set('word', assignment[0]);
    else this.advance();
  }

  is(kind: Kind): boolean {
    return this.kind === kind;
  }

  /** @param key Whether a colon ends the next word, as it does in a dictionary. */
  advance(key = false): void {
    const line = this.line;
    this.skipBlanks();
    this.start = this.offset;
    const character = this.text[this.offset];
    if (character === undefined) this.line = line;
    if (character === undefined) return this.set('end', '');
    if (',:)]}'.includes(character)) {
      this.offset++;
      return this.set(character === ',' || character === ':' ? character : 'close', character);
    }
    const open = this.match(OPEN);
    this.called = Boolean(open?.[1]);
    if (open) return this.set('open', open[0].slice(-1));
    const string = this.match(STRING);
    if (string) return this.set('string', unescape(string[1] ?? string[2]));
    if (character === '"' || character === "'") refuseLine(this.line, 'opens a quote that is not closed.');
    this.set('word', this.match(key ? KEY : WORD)?.[0].trim() ?? '');
  }

  /** Steps over a comma, if one is next. */
  takeComma(key = false): boolean {
    const isComma = this.is(',');
    if (isComma) this.advance(key);
    return isComma;
  }

  /** Steps over the `name=` of a Spark Row's field. */
  takeName(): string | undefined {
    const name = this.is('word') ? /^(\w+)=/.exec(this.value)?.[1] : undefined;
    if (name === undefined) return undefined;
    this.offset = this.start + name.length + 1;
    this.advance();
    return name;
  }

  private skipBlanks(): void {
    for (let blank = this.match(BLANK); blank; blank = this.match(BLANK)) {
      if (blank[1] && ++this.line % 2 ** 16 === 0) this.onProgress?.(this.offset / this.text.length);
      if (blank[2]) this.comments++;
    }
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.offset;
    const match = pattern.exec(this.text);
    if (match) this.offset = pattern.lastIndex;
    return match;
  }

  private set(kind: Kind, value: string): void {
    this.kind = kind;
    this.value = value;
  }
}

function unescape(literal: string): string {
  return literal.replace(/\\(x[\da-f]{2}|u[\da-f]{4}|.)/gi, (_, code: string) =>
    code.length > 1 ? String.fromCharCode(parseInt(code.slice(1), 16)) : (ESCAPES[code] ?? code),
  );
}
