import { Fragment, type ReactElement } from 'react';
import type { Phrase } from '../../steps/frame';
import type { Term } from '../../teaching/glossary';
import { withTerms } from '../glossary/Term';

/** `known` terms are left plain, since they stand marked close by. */
export function Phrases({ phrases, known }: { phrases: Phrase[]; known?: Term[] }): ReactElement[] {
  const seen = new Set(known);
  return phrases.map(({ text, node }, i) =>
    node ? (
      <bdi key={i} className={`id ${node}`}>
        {text}
      </bdi>
    ) : (
      <Fragment key={i}>{withTerms(text, seen)}</Fragment>
    ),
  );
}
