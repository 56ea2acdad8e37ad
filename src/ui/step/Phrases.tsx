import { Fragment, type ReactElement } from 'react';
import type { Phrase } from '../../steps/frame';

export function Phrases({ phrases }: { phrases: Phrase[] }): ReactElement[] {
  return phrases.map(({ text, node }, i) =>
    node ? (
      <bdi key={i} className={`id ${node}`}>
        {text}
      </bdi>
    ) : (
      <Fragment key={i}>{text}</Fragment>
    ),
  );
}
