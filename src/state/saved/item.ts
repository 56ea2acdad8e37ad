import * as v from 'valibot';
import { trimmed } from '../../engine/common/undo-history';
import { counted } from '../../engine/common/wording';
import { graphStoredBy, INPUTS, listingPositions, packed, PLACE, SESSION_VERSION } from './session-json';
import { nameOf, type GraphInput, type Inputs, type Kind, type Place, type Version } from './session';
import { COUNT, parseVersioned } from './versioned';

export const MOST_KEPT_BYTES = 32 * 2 ** 20;
/** In characters, on each side of the present. */
const MOST_KEPT_UNDO = 2 ** 20;
const CHARACTERS_PER_POSITION = 16;

export const KINDS = Object.keys(INPUTS) as Kind[];

export function newId(): string {
  return crypto.getRandomValues(new Uint32Array(3)).join('-');
}

/** One piece of the user's work. */
export type Item<Of extends Kind = Kind> = { [K in Of]: { kind: K; input: Inputs[K] } }[Of];

const ROW = v.object({
  id: v.string(),
  kind: v.picklist(KINDS),
  name: v.string(),
  /** Its size in a few words. */
  about: v.string(),
  usedAt: v.number(),
  /** Rises with each change, so that a tab can tell that another has made one. */
  revision: COUNT,
  /** Of an item that has never changed, so that bringing it again does not list it twice. */
  digest: v.optional(v.string()),
  /** Where a graph was last looked at. */
  place: v.optional(v.string()),
});

/** What the list needs of an item. It is stored apart, so that listing reads no files. */
export type Row = v.InferOutput<typeof ROW>;

export function isRow(stored: unknown): stored is Row {
  return v.is(ROW, stored);
}

export function placeJson(place: Place): string {
  return JSON.stringify(place, listingPositions);
}

export function placeIn({ place }: Row): Place | undefined {
  const parsed = v.safeParse(v.pipe(v.string(), v.parseJson(), PLACE), place);
  return parsed.success ? parsed.output : undefined;
}

export function nameOfItem(item: Item): string {
  return item.kind === 'graph' ? (item.input.title ?? nameOf(item.input.source)) : item.input.name;
}

export function renamed(item: Item, name: string): Item {
  if (item.kind === 'graph') return { ...item, input: { ...item.input, title: name } };
  // A program's ending says whether it is a notebook.
  const [ending = ''] = (item.kind === 'program' && /\.(py|ipynb)$/i.exec(item.input.name)) || [];
  return { ...item, input: { ...item.input, name: name.endsWith(ending) ? name : name + ending } } as Item;
}

export function sizeInWords({ input }: Item): string {
  if ('files' in input) return counted(input.files.length, 'file');
  const text = 'text' in input ? input.text : (input.edits?.present ?? input.source);
  const content = typeof text === 'string' ? text : 'text' in text ? text.text : undefined;
  return content === undefined ? '' : counted(content.trimEnd().split('\n').length, 'line');
}

function withLessUndo({ edits, ...graph }: GraphInput): GraphInput {
  const weigh = ({ text, positions }: Version): number =>
    text.length + CHARACTERS_PER_POSITION * positions.size;
  return { ...graph, edits: edits && trimmed(edits, weigh, MOST_KEPT_UNDO) };
}

/** Files are stored as their bytes, since a private window in Safari stores no Blob. */
export function itemJson(item: Item): Promise<unknown> {
  const input = item.kind === 'graph' ? withLessUndo(item.input) : item.input;
  return packed({ version: SESSION_VERSION, input }, async (file) => ({ bytes: await file.arrayBuffer() }));
}

export function itemFrom(kind: Kind, json: unknown): Item {
  const schema = v.object({ version: COUNT, input: INPUTS[kind] });
  const { version, input } = parseVersioned(schema, SESSION_VERSION, json, 'kept item');
  return { kind, input: 'source' in input ? graphStoredBy(version, input) : input } as Item;
}

/** Undefined on a page that is not served securely, where the browser offers no hash. */
export async function digestOf(json: unknown): Promise<string | undefined> {
  const files: ArrayBuffer[] = [];
  const text = JSON.stringify(json, (_, part) =>
    part instanceof ArrayBuffer ? (files.push(part), part.byteLength) : part,
  );
  const digest = await crypto.subtle?.digest('SHA-256', await new Blob([text, ...files]).arrayBuffer());
  return digest && new Uint32Array(digest).join();
}
