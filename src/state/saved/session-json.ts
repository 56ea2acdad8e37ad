import * as v from 'valibot';
import { ALGORITHM_NAMES, PROGRAM } from '../../engine/algorithms';
import { GENERATORS, MAX_GENERATED_NODES } from '../../engine/graph/generators';
import { ID_ORDERS } from '../../engine/graph/id-order';
import type { Positions } from '../../engine/graph/positions';
import { GRAINS, PHASES, WHOLE_TASK } from '../../engine/steps/cursor';
import {
  FIRST_PLACE,
  MACHINE_COUNTS,
  MOST_GROWTH_SIZES,
  PARTITION_COUNTS,
  PICTURE_KINDS,
  TABS,
  VIEWS,
  type GraphInput,
  type Session,
} from './session';
import { COUNT, parseVersioned } from './versioned';
import { EXAMPLES } from '../../engine/graph/examples';
import { compress, exactText, fromBase64Url, toBase64Url } from './bytes';
import { READ_AS, readAsStoredBy } from './read-as';

const COORDINATE = v.pipe(v.number(), v.minValue(-1e7), v.maxValue(1e7));

const GENERATOR = v.picklist(GENERATORS.map(({ name }) => name));

export const POSITIONS = v.pipe(
  v.array(v.tuple([v.string(), COORDINATE, COORDINATE])),
  v.transform((places): Positions => new Map(places.map(([id, x, y]) => [id, { x, y }]))),
);

const NAMED_TEXT = v.object({ name: v.string(), text: v.string() });

const PROGRAM_INPUT = v.object({
  ...NAMED_TEXT.entries,
  modules: v.optional(v.array(NAMED_TEXT)),
  args: v.optional(v.string()),
  isForeign: v.optional(v.boolean()),
});

const SETTINGS = v.object({
  algorithm: v.picklist([...ALGORITHM_NAMES, PROGRAM]),
  idOrder: v.picklist(ID_ORDERS),
  asGiven: v.boolean(),
  dedup: v.boolean(),
});

const GROWTH = v.object({
  generator: GENERATOR,
  shuffleIds: v.boolean(),
  sizes: v.pipe(v.array(v.pipe(COUNT, v.maxValue(MAX_GENERATED_NODES))), v.maxLength(MOST_GROWTH_SIZES)),
});

export const PLACE = v.object({
  settings: SETTINGS,
  rival: SETTINGS,
  view: v.picklist(VIEWS),
  grain: v.picklist(GRAINS),
  cursor: v.object({
    stage: COUNT,
    job: COUNT,
    phase: v.picklist(PHASES),
    task: COUNT,
    line: v.union([COUNT, v.literal(WHOLE_TASK)]),
  }),
  compared: COUNT,
  focus: v.optional(v.object({ kind: v.picklist(['node', 'component']), id: v.string() })),
  predicting: v.boolean(),
  editing: v.boolean(),
  // Since version 2.
  picture: v.optional(v.picklist(PICTURE_KINDS), FIRST_PLACE.picture),
  machines: v.optional(v.picklist(MACHINE_COUNTS), FIRST_PLACE.machines),
  // Since version 3.
  tab: v.optional(v.picklist(TABS), FIRST_PLACE.tab),
  charts: v.optional(
    v.object({
      opened: v.array(v.string()),
      partitions: v.picklist(PARTITION_COUNTS),
      loadOf: v.optional(COUNT),
      growth: v.optional(GROWTH),
    }),
    FIRST_PLACE.charts,
  ),
  arranged: v.optional(POSITIONS),
  recorded: v.optional(COUNT),
  second: v.optional(v.union([COUNT, PROGRAM_INPUT])),
  exercise: v.optional(v.string()),
});

/** For `JSON.stringify`: writes positions in the form that `POSITIONS` reads. */
export function listingPositions(_: string, value: unknown): unknown {
  if (!(value instanceof Map)) return value;
  return [...(value as Positions)].map(([id, { x, y }]) => [id, Math.round(x), Math.round(y)]);
}

/** A file's content as it is stored: in JSON as text or base64url, and in the browser as it is. */
type Packed = { text: string } | { data: string } | { bytes: ArrayBuffer };

const DATA = v.pipe(
  v.string(),
  v.check((data) => data.length % 4 !== 1 && !/[^\w-]/.test(data)),
);

function unpack(packed: Packed): Blob {
  return 'data' in packed
    ? fromBase64Url(packed.data)
    : new Blob(['text' in packed ? packed.text : packed.bytes]);
}

const BINARY = [v.object({ data: DATA }), v.object({ bytes: v.instance(ArrayBuffer) })] as const;
const NAMED = { name: v.string(), readAs: READ_AS };

export const SOURCE = v.union([
  v.object({ example: v.picklist(EXAMPLES.map(({ id }) => id)) }),
  v.object({
    recipe: v.object({
      generator: GENERATOR,
      nodes: COUNT,
      seed: COUNT,
      edges: v.optional(COUNT),
      shuffleIds: v.optional(v.boolean()),
    }),
  }),
  v.object({ ...NAMED, text: v.string() }),
  v.pipe(
    v.union([v.object({ ...NAMED, ...BINARY[0].entries }), v.object({ ...NAMED, ...BINARY[1].entries })]),
    v.transform(({ name, readAs, ...packed }) => ({ name, readAs, file: unpack(packed) })),
  ),
]);

const VERSION = v.object({ text: v.string(), positions: POSITIONS, readAs: READ_AS });

const FOLDER = v.object({
  name: v.string(),
  files: v.array(
    v.pipe(
      v.intersect([v.object({ path: v.string() }), v.union([v.object({ text: v.string() }), ...BINARY])]),
      v.transform(({ path, ...packed }) => ({ path, file: unpack(packed) })),
    ),
  ),
});

export const INPUTS = {
  graph: v.object({
    source: SOURCE,
    title: v.optional(v.string()),
    positions: v.optional(POSITIONS),
    edits: v.optional(v.object({ past: v.array(VERSION), present: VERSION, future: v.array(VERSION) })),
  }),
  program: PROGRAM_INPUT,
  log: NAMED_TEXT,
  outputs: FOLDER,
  report: NAMED_TEXT,
  class: FOLDER,
};

/** Marks a graph's reading with what the version that stored it needs. */
export function graphStoredBy<Graph extends GraphInput>(version: number, graph: Graph): Graph {
  const { source } = graph;
  return 'name' in source
    ? { ...graph, source: { ...source, readAs: readAsStoredBy(version, source.readAs) } }
    : graph;
}

/** Plain data in the form that these schemas read: positions listed, each `file` packed, and no ids of the open tab. */
export async function packed(value: unknown, pack: (file: Blob) => Promise<Packed>): Promise<unknown> {
  if (value instanceof Map) return listingPositions('', value);
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return Promise.all(value.map((item) => packed(item, pack)));
  const plain: Record<string, unknown> = {};
  for (const [key, part] of Object.entries(value)) {
    if (part instanceof Blob) Object.assign(plain, await pack(part));
    else if (part !== undefined && key !== 'handle') plain[key] = await packed(part, pack);
  }
  return plain;
}

export const SESSION_FORMAT = 'starfold-session';
/** Links, session files, kept items and visits share their parts, and so their version. */
export const SESSION_VERSION = 3;

/** A larger file is stored gzipped. */
const MOST_PLAIN_BYTES = 2 ** 21;

const SESSION = v.object({
  format: v.literal(SESSION_FORMAT),
  version: v.picklist([1, 2, SESSION_VERSION]),
  ...INPUTS.graph.entries,
  ...PLACE.entries,
  program: v.optional(INPUTS.program),
  log: v.optional(INPUTS.log),
  outputs: v.optional(INPUTS.outputs),
  report: v.optional(INPUTS.report),
});

/** Whether it starts as gzip or zip does. The readers unpack only once. */
async function isCompressed(file: Blob): Promise<boolean> {
  const start = new Uint8Array(await file.slice(0, 4).arrayBuffer()).join();
  return start.startsWith('31,139,') || start === '80,75,3,4';
}

async function asJson(file: Blob): Promise<Packed> {
  const isSmall = file.size <= MOST_PLAIN_BYTES;
  const text = isSmall ? await exactText(file) : undefined;
  if (text !== undefined) return { text };
  const bytes =
    isSmall || (await isCompressed(file))
      ? new Uint8Array(await file.arrayBuffer())
      : await compress(file, 'gzip');
  return { data: toBase64Url(bytes) };
}

export function toJson(session: Session): Promise<unknown> {
  return packed({ format: SESSION_FORMAT, version: SESSION_VERSION, ...session }, asJson);
}

export function fromJson(json: unknown, what: string): Session {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- The format's name is no part of the session.
  const { format, version, ...session } = parseVersioned(SESSION, SESSION_VERSION, json, what);
  return graphStoredBy(version, session);
}
