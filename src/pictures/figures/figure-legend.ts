import { textWidth } from '../layout/node-shape';
import { sampleShapes, sampleWidth } from './legend';
import { label, type LegendEntry, type Shape } from './shapes';

/** One entry for each meaning in any of the legends. */
export function joinLegends(legends: LegendEntry[][]): LegendEntry[] {
  return legends.flat().filter((entry, i, all) => all.findIndex(({ text }) => text === entry.text) === i);
}

/** The entries in as many centred rows as they need, from `top` down. */
export function legendShapes(
  entries: LegendEntry[],
  { top, width, size }: { top: number; width: number; size: number },
): { shapes: Shape[]; height: number } {
  const [gap, rowHeight] = [1.2 * size, 1.6 * size];
  const roomFor = (entry: LegendEntry): number =>
    sampleWidth(entry, size) + size / 2 + 0.9 * textWidth(entry.text, size);
  const widthOf = (row: LegendEntry[]): number =>
    row.reduce((sum, entry) => sum + gap + roomFor(entry), -gap);
  const rows: LegendEntry[][] = [];
  for (const entry of entries) {
    const row = rows.at(-1);
    if (row && widthOf([...row, entry]) <= width - 2 * gap) row.push(entry);
    else rows.push([entry]);
  }
  const shapes = rows.flatMap((row, place) => {
    let x = (width - widthOf(row)) / 2;
    return row.flatMap((entry): Shape[] => {
      const left = { x, y: top + (place + 0.5) * rowHeight };
      x += roomFor(entry) + gap;
      const at = { ...left, x: left.x + sampleWidth(entry, size) + size / 2 };
      const text = label(entry.text, at, size, { colour: 'muted', anchor: 'start' });
      return [...sampleShapes(entry, left, size), text];
    });
  });
  return { shapes, height: rows.length * rowHeight + size / 2 };
}
