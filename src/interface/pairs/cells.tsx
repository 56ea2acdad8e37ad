import type { ReactElement, ReactNode } from 'react';
import { nodeText } from '../../pictures/layout/node-shape';
import { counted, formatNumber, isolated } from '../../engine/common/wording';
import type { MapRow, NamedPair, ReduceRow } from '../../engine/steps/frame';
import { Aside } from '../common/Table';

/** About what a cell holds. Past it, the cell leads with a count. */
const ROOM = 30;

function pairText([a, b]: NamedPair): string {
  return `(${isolated(nodeText(a))},${isolated(nodeText(b))})`;
}

interface Props {
  texts: string[];
  total: number;
  noun: string;
  children?: ReactNode;
}

function Listed({ texts, total, noun, children }: Props): ReactElement {
  const whole = texts.join(' ') + (total > texts.length ? ' …' : '');
  return (
    <span translate="no" title={whole}>
      {total > 2 && whole.length > ROOM && <Aside text={`${counted(total, noun)}: `} />}
      {children ?? whole}
    </span>
  );
}

/** `out` is how many of a task's `count` pairs are out so far. */
function emittedCell(pairs: NamedPair[], count: number, noun: string, out = 0): ReactElement {
  const total = Math.min(out, count);
  if (out === Infinity && count === 0) return <Aside key="out" text="nothing" />;
  return <Listed key="out" texts={pairs.slice(0, total).map(pairText)} total={total} noun={noun} />;
}

export function mapCells({ input, emitted }: MapRow, out?: number): ReactNode[] {
  return [
    <span key="in" translate="no" title={input.join(', ')}>
      {pairText(input)}
    </span>,
    emittedCell(emitted, emitted.length, 'record', out),
  ];
}

export function reduceCells(row: ReduceRow, out = 0): ReactNode[] {
  const { key, values, valueCount, emitted, emittedCount, minimum } = row;
  const isByPair = key.length > 1;
  const marked = out === Infinity || Math.min(out, emittedCount) > 0 ? minimum : undefined;
  const heard = isByPair ? (
    <span className={valueCount > 1 ? 'duplicate' : undefined}>×{formatNumber(valueCount)}</span>
  ) : (
    <Listed texts={values} total={valueCount} noun="value">
      {values.map((id, i) => (
        <bdi key={i} className={id === marked ? 'value minimum' : 'value'}>
          {nodeText(id)}{' '}
        </bdi>
      ))}
    </Listed>
  );
  return [
    <b key="key" translate="no" title={key.join(', ')}>
      {isByPair ? pairText(key as NamedPair) : nodeText(key[0])}
    </b>,
    heard,
    emittedCell(emitted, emittedCount, 'pair', out),
  ];
}
