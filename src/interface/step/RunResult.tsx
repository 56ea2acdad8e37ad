import { CircleCheck, CircleX } from 'lucide-react';
import type { ReactElement } from 'react';
import { countComponents, type ComponentRow } from '../../engine/analysis/components';
import type { Verification } from '../../engine/analysis/reference';
import { counted, formatNumber, shorten } from '../../engine/common/wording';
import type { Finish } from '../../worker/live-run';
import { componentColour } from '../../pictures/figures/looks';
import { withTerms } from '../glossary/Term';

const ROOM_IN_CHARACTERS = 40;

export function Verified({ verified: { agrees, method } }: { verified: Verification }): ReactElement {
  return (
    <span className={agrees ? 'bar push verified' : 'bar push verified fault'}>
      {agrees ? <CircleCheck aria-hidden /> : <CircleX aria-hidden />}
      <span>{withTerms(`${agrees ? 'Agrees' : 'Disagrees'} with ${method}`)}</span>
    </span>
  );
}

/** The components' members where they fit on the line, or else their names and sizes. */
function chipsOf(components: ComponentRow[]): string[] {
  const listed = components.map(({ members }) => members.join(' '));
  const fits =
    components.every(({ members, size }) => members.length === size) &&
    listed.join('  ').length <= ROOM_IN_CHARACTERS;
  if (fits) return listed;
  const named = components.map(({ id, size }) => `${shorten(id, 12)}: ${counted(size, 'node')}`);
  return named.filter((_, i) => i === 0 || named.slice(0, i + 1).join('').length <= ROOM_IN_CHARACTERS);
}

export function RunResult({ outcome: { sizes, components, verified } }: { outcome: Finish }): ReactElement {
  const total = countComponents(sizes);
  const chips = chipsOf(components);
  return (
    <div className="row outcome">
      <b>{counted(total, 'component')}</b>
      {chips.map((text, place) => (
        <span
          key={place}
          className="component-chip"
          translate="no"
          style={{ background: `var(--${componentColour(place)})` }}
        >
          {text}
        </span>
      ))}
      {total > chips.length && <span className="muted">and {formatNumber(total - chips.length)} more</span>}
      <Verified verified={verified} />
    </div>
  );
}
