import { PairBuffer, type Pairs } from '../common/pairs';

/** A graph as its source gave it: ids in any order, and edges with their repeats and self-loops. */
export interface Graph {
  ids: string[];
  /** Indexes into `ids`, first column then second. */
  edges: Pairs;
  /** One flag an edge, set where the format marks the edge as undirected. Absent when none is. */
  undirected?: Uint8Array;
  /** One a node, where the format has labels; '' for a node without. */
  labels?: string[];
  /** The number of cliques, when the source was a clique list. */
  cliques?: number;
}

/** Gathers a Graph from ids, numbering them as they first appear. */
export class GraphBuilder {
  private readonly indexes = new Map<string, number>();
  private readonly labels = new Map<number, string>();
  private readonly edges = new PairBuffer();
  private readonly undirectedEdges: number[] = [];

  get edgeCount(): number {
    return this.edges.count;
  }

  addNode(id: string, label?: string): number {
    let index = this.indexes.get(id);
    if (index === undefined) {
      index = this.indexes.size;
      this.indexes.set(id, index);
    }
    if (label && label !== id) this.labels.set(index, label);
    return index;
  }

  addEdge(source: string, target: string, undirected = false): void {
    this.link(this.addNode(source), this.addNode(target), undirected);
  }

  /** Joins two nodes by the numbers that `addNode` gave them. */
  link(source: number, target: number, undirected: boolean): void {
    if (undirected) this.undirectedEdges.push(this.edges.count);
    this.edges.add(source, target);
  }

  build(): Graph {
    const graph: Graph = { ids: [...this.indexes.keys()], edges: this.edges.toPairs() };
    if (this.labels.size > 0) graph.labels = graph.ids.map((_, node) => this.labels.get(node) ?? '');
    if (this.undirectedEdges.length > 0) {
      graph.undirected = new Uint8Array(this.edges.count);
      for (const edge of this.undirectedEdges) graph.undirected[edge] = 1;
    }
    return graph;
  }
}
