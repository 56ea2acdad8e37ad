import { counted } from '../../engine/common/wording';
import type { Draft } from '../draft';
import { cite, refuse, refuseLine } from '../faults';
import { readLines } from '../text/lines';
import { Numbered } from './numbered';

const LINK_SECTIONS = /^(arcs|edges|arcslist|edgeslist|matrix)$/;
/** These come with a *Vertices line of their own. */
const OTHER_OBJECTS = /^(partition|vector|permutation|cluster|hierarchy)$/;

const unquote = (field = ''): string => field.replace(/^"(.*)"$/, '$1');

export function readPajek(text: string, draft: Draft): Draft {
  const byLabel = new Map<string, string>();
  let nodes: Numbered | undefined;
  let section = '';
  /** In a two-mode network, `firstMode` nodes are a matrix's rows. `end` is the line where the first network ends. */
  let [firstMode, matrixCells, above, end] = [0, 0, 0, 0];

  function startSection(line: string, [name, size = '', mode]: string[]): unknown {
    const inOtherObject = OTHER_OBJECTS.test(section);
    [section, matrixCells] = [name.slice(1).toLowerCase(), 0];
    if (nodes && (/^(network|vertices)$/.test(section) || OTHER_OBJECTS.test(section)))
      return (end = draft.line);
    draft.mark(section === 'vertices' ? 'count' : 'header');
    if (nodes && !LINK_SECTIONS.test(section))
      return `starts the Pajek section ${cite(line)}, which is not read.`;
    if (section !== 'vertices' || inOtherObject) return;
    if (!/^\d+$/.test(size)) refuseLine(draft.line, 'should give the number of vertices after *Vertices.');
    nodes = new Numbered(draft, Number(size));
    firstMode = (nodes.placeOf(mode) + 1) % Number(size) || 0;
  }

  function readMatrixRow(ids: string[], fields: string[]): string | undefined {
    const width = ids.length - firstMode;
    for (const field of fields) {
      const [row, column] = [Math.floor(matrixCells / width), firstMode + (matrixCells++ % width)];
      if (!(row < (firstMode || ids.length))) return 'runs past the end of the matrix.';
      if (Number.isNaN(Number(field))) return `has ${cite(field)} where the matrix needs a number.`;
      if (Number(field) !== 0) draft.addEdge(ids[row], ids[column]);
    }
  }

  // In a list, a minus sign marks a negative tie.
  const numberOf = (field: string): string =>
    /^-?\d+$/.test(field) ? field.replace('-', '') : (field && byLabel.get(unquote(field))) || field;

  readLines(text, draft, (line) => {
    if (end && /^\*(arcs|edges|matrix)/i.test(line)) draft.passOver('Only the first network was read.');
    if (end || /^(%|#|\/\*)/.test(line)) return undefined;
    const fields = line.match(/"[^"]*"|\S+/g) ?? [''];
    if (line.startsWith('*')) return startSection(line, fields);
    if (!nodes) return above++;
    if (section === 'matrix') return readMatrixRow(nodes.ids, fields);
    if (section === 'vertices') {
      const id = nodes.ids[nodes.placeOf(fields[0])];
      if (id) byLabel.set(unquote(fields[1]), id);
      return id ? draft.addNode(id, unquote(fields[1])) : nodes.faultOf(fields[0]);
    }
    const [source, ...targets] = (section.endsWith('list') ? fields : [fields[0], fields[1]]).map(numberOf);
    if (targets.length + 1 < fields.length)
      draft.note('Weights and other fields after the two ends were ignored.');
    if (nodes.placeOf(source) < 0) return nodes.faultOf(source);
    return targets.map((target) => nodes?.link(source, target, section.startsWith('edges'))).find(Boolean);
  });
  if (!nodes) refuse('This is not a Pajek network: it has no *Vertices line.');
  if (end) draft.note(`Everything from line ${end} on was skipped: it comes after the first network.`);
  if (above > 0) draft.note(`Skipped ${counted(above, 'line')} above *Vertices.`);
  return draft.as('pajek');
}
