import { Fragment, type ReactElement } from 'react';
import type { Phrase } from '../../steps/frame';
import type { Term } from '../../teaching/glossary';
import { withTerms } from '../glossary/Term';

export function Phrases({ phrases }: { phrases: Phrase[] }): ReactElement[] {
  const seen = new Set<Term>();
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
