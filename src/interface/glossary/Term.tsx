import { Fragment, lazy, Suspense, useId, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { findTerms, type Term as Entry } from '../../state/teaching/glossary';
import { withVerbatim } from '../common/Told';
import type { Phrase } from '../../engine/steps/frame';
import { plainText } from '../../engine/steps/narration';
import './term.css';

const Meaning = lazy(() => import('./Meaning'));

/** A word that gives its meaning when it is pointed at, tapped or focused. */
export function Term({ meaning, children }: { meaning: string; children: ReactNode }): ReactElement {
  const [isOpen, setIsOpen] = useState(false);
  const id = useId();
  const [show, hide] = [() => setIsOpen(true), () => setIsOpen(false)];
  const word = useRef<HTMLElement>(null);
  return (
    <>
      <dfn
        ref={word}
        tabIndex={0}
        aria-describedby={isOpen ? id : undefined}
        {...{ onFocus: show, onClick: show, onBlur: hide }}
        onPointerEnter={({ pointerType }) => pointerType === 'mouse' && show()}
        onPointerLeave={({ pointerType }) => pointerType === 'mouse' && hide()}
      >
        {children}
      </dfn>
      <Suspense>{isOpen && <Meaning {...{ id, meaning }} of={word} onClose={hide} />}</Suspense>
    </>
  );
}

/** Text in which the glossary's terms explain themselves, but for those already `seen`. */
export function withTerms(text: string, seen = new Set<Entry>(), names?: string[]): ReactNode {
  return findTerms(text, seen).map(({ term, text: words }, i) =>
    term ? (
      <Term key={i} meaning={term.meaning}>
        {words}
      </Term>
    ) : (
      <Fragment key={i}>{withVerbatim(words, names)}</Fragment>
    ),
  );
}

interface Props {
  phrases: Phrase[];
  /** Terms that are left plain, since they stand marked close by. */
  known?: Term[];
  /** Words of a program, which a translation is to leave alone. */
  names?: string[];
}

/** One sentence. It is made anew when any word changes, since a translation may have reordered its parts. */
export function Phrases({ phrases, known, names }: Props): ReactElement {
  const seen = new Set(known);
  return (
    <span key={plainText(phrases)}>
      {phrases.map(({ text, node }, i) =>
        node ? (
          <bdi key={i} className={`id ${node}`}>
            {text}
          </bdi>
        ) : (
          withTerms(text, seen, names)
        ),
      )}
    </span>
  );
}
