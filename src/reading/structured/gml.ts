import { counted } from '../../engine/common/wording';
import type { Draft } from '../draft';
import { checkNesting, refuse } from '../faults';
import { decodeEntities } from './entities';
import { Scanner } from './scanner';

const BLANK = /\s+|#.*/y;
const KEY = /[\p{L}_][^\s[\]"]*/uy;
const VALUE = /"[^"]*"|[^\s[\]"]+/y;

export function readGml(text: string, draft: Draft): Draft {
  // In GML an id is a number, so 01 and +1 are 1.
  const plainInteger = (value: string): string => value.replace(/^(?:\+|(-))?0*(\d+)$/, '$1$2');
  const scanner: Scanner = new Scanner(text, 'GML', BLANK, draft);
  let graphs = 0;

  /** Reads keys and values to the end of a list. `onList` says whether it read an inner list itself. */
  function readList(depth: number, onList?: (key: string) => boolean): Map<string, string> {
    checkNesting(depth, 'GML');
    const values = new Map<string, string>();
    while (depth === 0 ? !scanner.done : !scanner.skip(']')) {
      const key =
        scanner.take(KEY)?.toLowerCase() ?? scanner.expected(depth === 0 ? 'a key' : 'a key or "]"');
      if (!scanner.skip('[')) {
        const value = scanner.take(VALUE) ?? scanner.expected('a value');
        values.set(key, value.startsWith('"') ? decodeEntities(value.slice(1, -1)) : plainInteger(value));
      } else if (!onList?.(key)) readList(depth + 1);
    }
    return values;
  }

  function readItem(key: string): boolean {
    if (key !== 'node' && key !== 'edge') return false;
    const start = scanner.offset;
    const item = readList(2);
    const required = (name: string): string =>
      item.get(name) || scanner.fail(`has a GML ${key} with no ${name}.`, start);
    if (key === 'node') draft.declare(required('id'), item.get('label') ?? item.get('name'));
    else draft.addEdge(required('source'), required('target'));
    return true;
  }

  readList(0, (key) => {
    if (key !== 'graph' || ++graphs > 1) return false;
    if (!/^(1|true)$/i.test(readList(1, readItem).get('directed') ?? '')) draft.makeUndirected();
    return true;
  });
  if (graphs === 0) refuse('This is not GML: it has no "graph [ … ]".');
  if (graphs > 1) draft.passOver(`Read the first graph and skipped ${counted(graphs - 1, 'other')}.`);
  return draft.as('gml');
}
