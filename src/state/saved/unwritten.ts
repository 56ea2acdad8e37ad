import * as v from 'valibot';
import { sizeOf } from './bytes';
import { itemFrom, KINDS, type Item } from './item';
import { listingPositions, SESSION_VERSION } from './session-json';
import { COUNT } from './versioned';

// IndexedDB takes a moment, and a reload in that moment would lose the last change. So a tab first notes it at once.

const MOST_CHARACTERS = 2 ** 17;

const NOTE = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({
    id: v.string(),
    revision: COUNT,
    kind: v.picklist(KINDS),
    hasFile: v.boolean(),
    json: v.unknown(),
  }),
);

/** A change to the item with this id and revision, without any file's content. Undefined if it is too large to note. */
export function unwrittenJson(id: string, revision: number, { kind, input }: Item): string | undefined {
  if ('files' in input) return undefined;
  const file = 'source' in input && 'file' in input.source ? input.source : undefined;
  const light = file ? { ...input, source: { name: file.name, readAs: file.readAs, text: '' } } : input;
  if (sizeOf(light) > MOST_CHARACTERS) return undefined;
  const json = { version: SESSION_VERSION, input: light };
  return JSON.stringify({ id, revision, kind, hasFile: file !== undefined, json }, listingPositions);
}

/** The item as the note has it, with the revision that it was made from. A file's content comes from `stored`. */
export function unwrittenIn(
  text: unknown,
  id: string,
  stored?: Item,
): { item: Item; revision: number } | undefined {
  const parsed = v.safeParse(NOTE, text);
  if (!parsed.success || parsed.output.id !== id) return undefined;
  const { revision, kind, hasFile, json } = parsed.output;
  const item = itemFrom(kind, json);
  if (!hasFile) return { item, revision };
  if (item.kind !== 'graph' || stored?.kind !== 'graph' || !('text' in item.input.source)) return undefined;
  const source = { ...stored.input.source, readAs: item.input.source.readAs };
  return { item: { kind: 'graph', input: { ...item.input, source } }, revision };
}
