import * as v from 'valibot';
import { FORMATS, type ReadAs } from '../../reading/reading';
import { COUNT } from './versioned';

const LINE = v.pipe(COUNT, v.minValue(1));
const TEXTS = v.array(v.string());

export const READ_AS = v.optional(
  v.partial(
    v.object({
      format: v.picklist(FORMATS),
      header: v.boolean(),
      columns: v.tuple([COUNT, COUNT]),
      separator: v.pipe(v.string(), v.regex(/^[^"\r\n]$/)),
      skipTop: COUNT,
      skipBottom: COUNT,
      skip: v.array(v.tuple([LINE, LINE])),
      skipLike: TEXTS,
      skipBadLines: v.boolean(),
      edits: v.array(v.tuple([LINE, v.string()])),
      apart: v.boolean(),
      missing: TEXTS,
      mergeAlike: v.boolean(),
      accept: TEXTS,
      release: v.picklist([1, 2]),
      /** How version 2 marked text that came from version 1. */
      firstRelease: v.boolean(),
    }),
  ),
);

/** The readers have learned since, and must not find another graph in what an earlier version stored. */
export function readAsStoredBy(version: number, stored: v.InferOutput<typeof READ_AS>): ReadAs | undefined {
  if (version > 2) return stored;
  const { firstRelease, ...readAs } = stored ?? {};
  return { release: version === 1 || firstRelease ? 1 : 2, ...readAs };
}

export function isSameReading(a: ReadAs = {}, b: ReadAs = {}): boolean {
  const key = (readAs: ReadAs): string =>
    JSON.stringify(
      Object.entries(readAs)
        .filter(([, choice]) => choice !== undefined && choice !== 'auto')
        .sort(([one], [other]) => one.localeCompare(other)),
    );
  return key(a) === key(b);
}

/** The choices for a text that was edited. Those about a line move with it, and end when it is changed. */
export function readAsAfterEdit(
  readAs: ReadAs | undefined,
  before: string,
  after: string,
): ReadAs | undefined {
  if (!readAs) return undefined;
  const [old, now] = [before, after].map((text) => text.trimEnd().split('\n'));
  const shortest = Math.min(old.length, now.length);
  let top = 0;
  while (top < shortest && old[top] === now[top]) top++;
  let bottom = 0;
  while (top + bottom < shortest && old.at(-1 - bottom) === now.at(-1 - bottom)) bottom++;
  const moved = (first: number, last = first): number[] =>
    last <= top ? [0] : first > old.length - bottom ? [now.length - old.length] : [];
  const { skip, edits, accept, skipTop = 0, skipBottom = 0 } = readAs;
  if (top === old.length && top === now.length) return readAs;
  return {
    ...readAs,
    skip: skip?.flatMap(([a, b]) => moved(a, b).map((by): [number, number] => [a + by, b + by])),
    edits: edits?.flatMap(([line, text]) => moved(line).map((by): [number, string] => [line + by, text])),
    accept: accept?.flatMap((key) => {
      const [kind, line] = key.split(':');
      return line ? moved(Number(line)).map((by) => `${kind}:${Number(line) + by}`) : key;
    }),
    skipTop: Math.min(skipTop, top) || undefined,
    skipBottom: Math.min(skipBottom, bottom) || undefined,
  };
}
