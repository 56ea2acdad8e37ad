import { useMemo, type ComponentProps, type ReactElement, type ReactNode } from 'react';
import type { State } from '../../state/store/state';
import { useApp } from './hooks';
import type { Positions } from '../../engine/graph/positions';

/** What is quoted, an id cut in the middle, and names such as new_pairs, groupByKey, count() and edges.txt. */
const CODE = /"[^"]*"|“[^”]*”|'[^']*'|[^\s(]+…[^\s,.)]+|[a-z]+[A-Z_]\w*|\w+\(\)|[\w/-]+\.[a-z]{2,}/.source;
/** Before a word, this is more often the article than a node. */
const ARTICLE = '[aA] \\p{Ll}';
const LETTER = '[\\p{L}\\p{N}’]';

/** Sets the code in a text apart, and any of `names` that stands in it as a whole word. */
export function withVerbatim(text: string, names: string[] = []): ReactNode[] {
  const present = names
    .filter((name) => text.includes(name) && /\p{L}/u.test(name))
    .sort((a, b) => b.length - a.length)
    .map((name) => name.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'));
  const choices = [CODE, ...present].join('|');
  return text
    .split(new RegExp(`(?<!${LETTER})(?!${ARTICLE})(${choices})(?![\\p{L}\\p{N}])`, 'u'))
    .map((part, place) => (place % 2 === 1 ? <bdi key={place}>{part}</bdi> : part));
}

const WORDS = /[\p{L}\p{N}]+/gu;
const indexes = new WeakMap<object, Map<string, string[]>>();

/** Those of a graph's ids whose last word is in the text. A graph may have millions, so they are gone through once. */
export function idsNear(text: string, ids: string[] | Positions): string[] {
  const index = indexes.get(ids) ?? new Map<string, string[]>();
  if (!indexes.has(ids)) {
    for (const id of Array.isArray(ids) ? ids : ids.keys()) {
      const word = /\p{L}/u.test(id) && id.match(WORDS)?.at(-1);
      if (word && !index.get(word)?.push(id)) index.set(word, [id]);
    }
    indexes.set(ids, index);
  }
  return [...new Set(text.match(WORDS))].flatMap((word) => index.get(word) ?? []);
}

/** The ids that a sentence may name: those that are drawn, and those that the user's program ran on. */
function idsIn(text: string, { positions, step, outcome, replayed, outputInquiry }: State): string[] {
  const saved = outputInquiry?.answer;
  const runs = [outcome?.judged, replayed?.judged, saved && 'rounds' in saved ? saved.rounds : undefined];
  const graphs = [positions, ...runs.flatMap((each) => (each ? [each.run.graph.ids] : []))];
  const drawn = step?.frame.scene.nodes.map(({ id }) => id) ?? [];
  return drawn.concat(step?.idle ?? [], ...graphs.map((ids) => idsNear(text, ids)));
}

/**
 * A sentence that comes as plain text and may name nodes. A browser's translation gets it whole, and leaves its ids
 * and code alone. It is made anew when it changes, since the translation may have reordered its parts.
 */
export function Told({ text = '', ids = [] }: { text?: string; ids?: string[] }): ReactElement {
  const { state } = useApp();
  const known = useMemo(() => idsIn(text, state.getState()), [state, text]);
  return <span key={text}>{withVerbatim(text, [...known, ...ids])}</span>;
}

/** A paragraph that is `Told`, and nothing while it has no text. */
export function Paragraph({ text, ...rest }: ComponentProps<'p'> & { text?: string }): ReactNode {
  return (
    text && (
      <p {...rest}>
        <Told text={text} />
      </p>
    )
  );
}

/** Says what went wrong, aloud too, and is nothing while all is well. */
export function Fault({ text }: { text?: string }): ReactElement {
  return <Paragraph className="fault" role="alert" text={text} />;
}
