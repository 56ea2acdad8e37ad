import { useLayoutEffect, useRef, type ReactElement } from 'react';
import { formatNumber } from '../../engine/common/wording';

/** More would only slow the page. The command prints all of it. */
const MOST_SHOWN = 40_000;

function abridged(text: string): string {
  if (text.length <= MOST_SHOWN) return text;
  const gap = `\n… ${formatNumber(text.length - MOST_SHOWN)} characters are left out here …\n`;
  return text.slice(0, MOST_SHOWN / 2) + gap + text.slice(-MOST_SHOWN / 2);
}

interface Props {
  label?: string;
  text: string;
  /** Whether its end stays in sight. */
  follows?: boolean;
}

export function Printed({ label = 'Printed output', text, follows }: Props): ReactElement {
  const box = useRef<HTMLPreElement>(null);
  useLayoutEffect(() => {
    box.current?.scrollTo(0, follows ? box.current.scrollHeight : 0);
  }, [text, follows]);
  return (
    <pre className="scroller printed" role="group" aria-label={label} tabIndex={0} ref={box}>
      {abridged(text.trimEnd()) || <span className="muted">Nothing printed</span>}
    </pre>
  );
}
