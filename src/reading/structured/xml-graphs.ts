import { counted } from '../../engine/common/wording';
import type { Draft } from '../draft';
import { inside, openXml, type XmlElement } from './xml';

export function readGraphMl(text: string, draft: Draft): Draft {
  const root = openXml(text, 'GraphML');
  const keys = inside(root, 'key').map(({ attributes }) => attributes);
  const labelKeys = ['label', 'name'].flatMap((name) =>
    keys.filter(
      (key) => /^(node|all)$/.test(key.for ?? 'all') && (key['attr.name'] ?? key.id)?.toLowerCase() === name,
    ),
  );
  const hyperedges: string[][] = [];

  function labelOf(node: XmlElement): string | undefined {
    const data = inside(node, 'data');
    const keyed = labelKeys.map(({ id }) => data.find(({ attributes }) => attributes.key === id)?.text);
    // yEd keeps a label inside the node's shape.
    const shapes = data.flatMap(({ children }) => children);
    return keyed.find(Boolean) ?? shapes.flatMap((shape) => inside(shape, 'NodeLabel'))[0]?.text;
  }

  function readLevel(level: XmlElement, inherited?: string): void {
    const { edgedefault = inherited } = level.attributes;
    for (const element of level.children) {
      const { name, attributes, required } = element;
      const undirected = /^(false|0)$/.test(attributes.directed ?? String(edgedefault !== 'undirected'));
      if (name === 'node') draft.declare(required('id'), labelOf(element));
      if (name === 'edge') draft.addEdge(required('source'), required('target'), undirected);
      if (name === 'hyperedge')
        hyperedges.push(inside(element, 'endpoint').map((end) => end.required('node')));
      for (const inner of inside(element, 'graph')) {
        draft.note('Nested graphs were flattened: a node is not linked to the nodes inside it.');
        readLevel(inner, edgedefault);
      }
    }
  }

  const [first, ...others] = inside(root, 'graph');
  if (first) readLevel(first);
  if (others.length > 0)
    draft.passOver(`Read the first graph and skipped ${counted(others.length, 'other')}.`);
  if (hyperedges.length > 0)
    draft.note(`Read ${counted(hyperedges.length, 'hyperedge as a clique', 'hyperedges as cliques')}.`);
  for (const ends of hyperedges) draft.addClique(ends);
  return draft.as('graphml');
}

export function readGexf(text: string, draft: Draft): Draft {
  function readLevel(level: XmlElement, defaultType: string): void {
    for (const node of inside(level, 'nodes', 'node')) {
      draft.declare(node.required('id'), node.attributes.label);
      if (node.attributes.pid !== undefined || inside(node, 'nodes', 'node').length > 0)
        draft.note('The hierarchy was flattened: a node is not linked to the nodes inside it.');
      readLevel(node, defaultType);
    }
    for (const { attributes, required } of inside(level, 'edges', 'edge')) {
      const directed = (attributes.type ?? defaultType).toLowerCase() === 'directed';
      draft.addEdge(required('source'), required('target'), !directed);
    }
  }

  for (const level of inside(openXml(text, 'GEXF'), 'graph')) {
    if (level.attributes.mode === 'dynamic')
      draft.note('Times were ignored: the graph has every node and edge that ever exists.');
    readLevel(level, level.attributes.defaultedgetype ?? 'undirected');
  }
  return draft.as('gexf');
}
