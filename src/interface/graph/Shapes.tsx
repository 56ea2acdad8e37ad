import { createElement, type ReactElement } from 'react';
import { onScreen } from '../../pictures/figures/palette';
import type { LegendEntry, Shape } from '../../pictures/figures/shapes';
import { svgElementOf } from '../../pictures/figures/svg-element';
import { sampleShapes, sampleWidth } from '../../pictures/figures/legend';

/** Draws shapes inside an `<svg>`, in the page's theme. */
export function Shapes({ shapes }: { shapes: Shape[] }): ReactElement[] {
  return shapes.map((shape, key) => {
    const { name, attributes, text } = svgElementOf(shape, { colour: onScreen });
    return createElement(name, { key, ...attributes }, text);
  });
}

const SIZE = 12;

/** Words after a sample of the mark that they explain. */
export function Sampled(entry: LegendEntry): ReactElement {
  return (
    <span className="sampled">
      <svg viewBox={`0 0 ${sampleWidth(entry, SIZE)} ${SIZE}`} aria-hidden>
        <Shapes shapes={sampleShapes(entry, { x: 0, y: SIZE / 2 }, SIZE)} />
      </svg>
      {entry.text}
    </span>
  );
}

export function Legend({ entries }: { entries: LegendEntry[] }): ReactElement {
  return (
    <ul className="row muted legend" aria-label="Legend">
      {entries.map((entry) => (
        <li key={entry.text}>
          <Sampled {...entry} />
        </li>
      ))}
    </ul>
  );
}
