// Prints the number of components in a plain edge list, as graphology finds them.
import { readFileSync } from 'node:fs';
import Graph from 'graphology';
import { connectedComponents } from 'graphology-components';

const graph = new Graph({ type: 'undirected' });
for (const line of readFileSync(process.argv[2], 'utf8').split('\n')) {
  const [source, target] = line.split('\t');
  if (line) graph.mergeEdge(source, target);
}
console.log(`${connectedComponents(graph).length} components`);
