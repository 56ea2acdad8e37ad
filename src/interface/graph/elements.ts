import type { Core, ElementDefinition, SingularElementArgument } from 'cytoscape';
import { NODE_HEIGHT, nodeText, nodeWidth } from '../../pictures/layout/node-shape';
import { edgeKey, type Curve, type PlacedScene } from '../../pictures/figures/curves';
import { NODE_MARKS } from '../../pictures/figures/looks';
import type { SceneEdge, SceneNode } from '../../engine/steps/scene-types';

function joined(...names: (string | false | undefined)[]): string {
  return names.filter(Boolean).join(' ');
}

function nodeClasses(node: SceneNode): string {
  const marks = NODE_MARKS.filter(({ has }) => has(node)).map(({ name }) => name);
  return joined(...marks, nodeWidth(node.id) > NODE_HEIGHT && 'pill');
}

function edgeClasses({ edge: { kind, arrow, bold, source, target }, bend, fine }: Curve): string {
  const shape = source === target ? 'loop' : bend === 0 ? 'straight' : 'bent';
  return joined(kind, shape, arrow && 'arrow', bold && 'bold', fine && 'fine');
}

/** By a node's id or an edge's key. `look` is all that decides how it is drawn, so an unchanged one is left alone. */
type Holdings = Map<string, { id: string; look: string }>;

/** Keeps Cytoscape's elements equal to a scene, by difference. Their ids are made up: a user's id is only data. */
export class Elements {
  private nodes: Holdings = new Map();
  private edges: Holdings = new Map();
  private made = 0;

  constructor(private readonly cy: Core) {}

  node(id: string): SingularElementArgument {
    return this.cy.getElementById(this.nodes.get(id)?.id ?? '');
  }

  edge(ends: Pick<SceneEdge, 'source' | 'target'>): SingularElementArgument {
    return this.cy.getElementById(this.edges.get(edgeKey(ends))?.id ?? '');
  }

  show({ scene, curves, placeOf }: PlacedScene): void {
    const { cy } = this;
    const added: ElementDefinition[] = [];
    const match = (before: Holdings, after: Holdings, key: string, wanted: ElementDefinition): void => {
      const { classes, position, data } = wanted;
      const look = `${classes} ${position?.x} ${position?.y} ${data.bend}`;
      const held = before.get(key);
      const id = held?.id ?? `e${this.made++}`;
      before.delete(key);
      after.set(key, { id, look });
      if (!held) added.push({ ...wanted, data: { ...data, id } });
      if (!held || held.look === look) return;
      const element = cy.getElementById(id).classes(classes as string);
      if (!position) element.data({ bend: data.bend });
      else if (!element.grabbed()) element.position(position);
    };

    cy.batch(() => {
      const [nodes, edges]: Holdings[] = [new Map(), new Map()];
      for (const node of scene.nodes) {
        const { id } = node;
        const data = { name: id, caption: node.label, label: nodeText(id), width: nodeWidth(id) };
        match(this.nodes, nodes, id, { data, classes: nodeClasses(node), position: { ...placeOf(id) } });
      }
      for (const curve of curves) {
        const { edge, bend } = curve;
        const data = { source: nodes.get(edge.source)?.id, target: nodes.get(edge.target)?.id, bend };
        match(this.edges, edges, edgeKey(edge), { data, classes: edgeClasses(curve) });
      }
      const gone = new Set([...this.edges.values(), ...this.nodes.values()].map(({ id }) => id));
      if (gone.size > 0)
        cy.elements()
          .filter((element) => gone.has(element.id()))
          .remove();
      if (added.length > 0) cy.add(added);
      [this.nodes, this.edges] = [nodes, edges];
    });
  }
}
