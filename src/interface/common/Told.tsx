import { useMemo, type ReactElement, type ReactNode } from 'react';
import type { State } from '../../state/store/state';
import { useApp } from './hooks';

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

/** The ids that a sentence may name: those that are drawn, and those that the user's program ran on. */
function idsIn({ positions, step, outcome, replayed, outputInquiry }: State): string[] {
  const saved = outputInquiry?.answer;
  const runs = new Set([
    outcome?.judged,
    replayed?.judged,
    saved && 'rounds' in saved ? saved.rounds : undefined,
  ]);
  const drawn = step?.frame.scene.nodes.map(({ id }) => id) ?? [];
  return drawn.concat(
    [...positions.keys()],
    step?.idle ?? [],
    ...[...runs].map((each) => each?.run.graph.ids ?? []),
  );
}

/**
 * A sentence that comes as plain text and may name nodes. A browser's translation gets it whole, and leaves its ids
 * and code alone. It is made anew when it changes, since the translation may have reordered its parts.
 */
export function Told({ text = '', ids = [] }: { text?: string; ids?: string[] }): ReactElement {
  const { state } = useApp();
  const known = useMemo(() => idsIn(state.getState()).filter((id) => text.includes(id)), [state, text]);
  return <span key={text}>{withVerbatim(text, [...known, ...ids])}</span>;
}

/** Says what went wrong, aloud too, and is nothing while all is well. */
export function Fault({ text }: { text?: string }): ReactElement | undefined {
  return text ? (
    <p className="fault" role="alert">
      <Told text={text} />
    </p>
  ) : undefined;
}
