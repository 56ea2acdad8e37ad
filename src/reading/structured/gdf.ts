import type { Draft } from '../draft';
import { refuse } from '../faults';
import { readLines } from '../text/lines';
import { splitLine } from '../text/split';

/** GUESS's format: a table of nodes under `nodedef>`, and one of edges under `edgedef>`. */
export function readGdf(text: string, draft: Draft): Draft {
  if (!/^\s*(node|edge)def>/im.test(text)) refuse('This is not GDF: it has no "nodedef>" line.');
  const isDirected = /^\s*edgedef>.*\bdirected\b[^,]*default +'?true/im.test(text);
  let section = '';
  let names: string[] = [];

  readLines(text, draft, (line) => {
    const heading = /^(node|edge)def>(.*)/i.exec(line);
    if (heading) {
      section = heading[1].toLowerCase();
      names = heading[2].split(',').map((column) => column.trim().split(/\s/)[0].toLowerCase());
      return draft.mark('header');
    }
    if (!section || line.startsWith('# ')) return undefined;
    const { fields, fault } = splitLine(line, { separator: ',', quote: /(^|,)\s*'/.test(line) ? "'" : '"' });
    if (fault) return fault;
    const cell = (name: string, usualColumn = -1): string | undefined =>
      fields[names.includes(name) ? names.indexOf(name) : usualColumn];
    if (section === 'node') {
      const id = cell('name', 0);
      return id ? draft.declare(id, cell('label')) : 'has a GDF node with no name.';
    }
    const [source, target] = [cell('node1', 0), cell('node2', 1)];
    if (!source || !target) return 'has a GDF edge without both of its ends.';
    return draft.addEdge(source, target, !/^(true|1)$/i.test(cell('directed') || String(isDirected)));
  });
  return draft.as('gdf');
}
