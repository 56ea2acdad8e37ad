import * as v from 'valibot';
import { listingPositions, PLACE, POSITIONS, SESSION_VERSION, SOURCE } from './session-json';
import { KINDS } from './item';
import type { GraphInput } from './session';

/** The verdict on a prediction, with the pseudocode line that decides it. */
const FEEDBACK = v.object({
  /** Absent when the answer was shown without a prediction. */
  right: v.optional(v.boolean()),
  text: v.string(),
  part: v.picklist(['loop', 'reduce']),
  line: v.string(),
});

const VISIT = v.object({
  version: v.literal(SESSION_VERSION),
  place: PLACE,
  /** The kept items that are open. The name is for saying which one has gone. */
  items: v.record(v.picklist(KINDS), v.object({ id: v.string(), name: v.string() })),
  /** A graph that is no item: an example, or a blank one. */
  graph: v.optional(v.object({ source: SOURCE, positions: v.optional(POSITIONS) })),
  answers: v.optional(v.array(v.tuple([v.string(), v.boolean()]))),
  feedback: v.optional(FEEDBACK),
  task: v.optional(v.string()),
  presenting: v.optional(v.boolean()),
  /** Whether the program, as it now stands, has run to its end on this graph. */
  hasRun: v.optional(v.boolean()),
});

export type Feedback = v.InferOutput<typeof FEEDBACK>;

/** Where one tab is. It names the user's work and holds none of it, so it is small enough to write at every step. */
export type Visit = Omit<v.InferOutput<typeof VISIT>, 'version' | 'graph'> & { graph?: GraphInput };

export function visitJson(visit: Visit): string {
  return JSON.stringify({ version: SESSION_VERSION, ...visit }, listingPositions);
}

/** Undefined for anything else, such as what a newer release wrote. The work itself is still in the list. */
export function visitIn(json: unknown): Visit | undefined {
  const parsed = v.safeParse(v.pipe(v.string(), v.parseJson(), VISIT), json);
  return parsed.success ? parsed.output : undefined;
}
