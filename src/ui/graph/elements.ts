import type { Core, ElementDefinition, SingularElementArgument } from 'cytoscape';
import { NODE_HEIGHT, nodeText, nodeWidth } from '../../drawing/node-shape';
import type { Curve } from '../../figures/curves';
import type { Positions } from '../../graph/positions';
import type { Scene, SceneEdge, SceneNode } from '../../steps/scene-types';
import { componentColour } from '../common/colours';

const MOST_DETAILED_NODES = 300;
const MOST_DETAILED_EDGES = 700;
const MOST_COUNTED_EDGES = 40;

/** A dense graph seen from far off is drawn with thick lines and no ids. */
type Distance = 'near' | 'far';

/** The more edges, the less each shows: its number of copies goes first, then its arrow and bend. */
type Detail = 'counted' | 'arrows' | 'plain';

export function isDense({ nodes }: Scene): boolean {
  return nodes.length > MOST_DETAILED_NODES;
}

export function edgeKey({ source, target }: Pick<SceneEdge, 'source' | 'target'>): string {
  return `${source.length} ${source}${target}`;
}

function joined(...names: (string | false | undefined)[]): string {
  return names.filter(Boolean).join(' ');
}

function nodeClasses(
  { id, isKey, isMinimum, isValue, colour, faded }: SceneNode,
  distance: Distance,
): string {
  const marks = joined(isKey && 'key', isMinimum && 'minimum', isValue && 'value');
  return joined(
    marks,
    nodeWidth(id) > NODE_HEIGHT && 'pill',
    colour !== undefined && componentColour(colour),
    faded,
    distance,
  );
}

function edgeClasses(
  { edge: { kind, arrow, copies, source, target }, bend }: Curve,
  distance: Distance,
  detail: Detail,
): string {
  const isPlain = detail === 'plain';
  const shape = source === target ? 'loop' : !isPlain && (bend === 0 ? 'straight' : 'bent');
  const isCounted = detail === 'counted' && copies > 1 && source !== target;
  return joined(kind, distance, shape, arrow && !isPlain && 'arrow', isCounted && 'copied');
}

interface Held {
  id: string;
  /** All that decides how it is drawn, so that an unchanged element is left alone. */
  look: string;
}

/** Keeps Cytoscape's elements equal to a scene, by difference. Their ids are made up: a user's id is only data. */
export class Elements {
  private nodes = new Map<string, Held>();
  private edges = new Map<string, Held>();
  private made = 0;

  constructor(private readonly cy: Core) {}

  node(id: string): SingularElementArgument {
    return this.cy.getElementById(this.nodes.get(id)?.id ?? '');
  }

  edge(ends: Pick<SceneEdge, 'source' | 'target'>): SingularElementArgument {
    return this.cy.getElementById(this.edges.get(edgeKey(ends))?.id ?? '');
  }

  /** @param isFar Whether the view is too far off to read a node's id. */
  show(scene: Scene, positions: Positions, curves: Curve[], keepsArrows: boolean, isFar: boolean): void {
    const { cy } = this;
    const distance = isDense(scene) && isFar ? 'far' : 'near';
    const isPlain = !keepsArrows && curves.length > MOST_DETAILED_EDGES;
    const detail = isPlain ? 'plain' : curves.length > MOST_COUNTED_EDGES ? 'arrows' : 'counted';
    const added: ElementDefinition[] = [];
    const match = (
      before: Map<string, Held>,
      after: Map<string, Held>,
      key: string,
      wanted: ElementDefinition,
    ): void => {
      const { classes, position, data } = wanted;
      const look = `${classes} ${position?.x} ${position?.y} ${data.bend} ${data.copies}`;
      const held = before.get(key);
      const id = held?.id ?? `e${this.made++}`;
      before.delete(key);
      after.set(key, { id, look });
      if (!held) added.push({ ...wanted, data: { ...data, id } });
      if (!held || held.look === look) return;
      const element = cy.getElementById(id).classes(classes as string);
      if (!position) element.data({ bend: data.bend, copies: data.copies });
      else if (!element.grabbed()) element.position(position);
    };

    cy.batch(() => {
      const [nodes, edges] = [new Map<string, Held>(), new Map<string, Held>()];
      for (const node of scene.nodes) {
        const data = {
          name: node.id,
          caption: node.label,
          label: nodeText(node.id),
          width: nodeWidth(node.id),
        };
        match(this.nodes, nodes, node.id, {
          data,
          classes: nodeClasses(node, distance),
          position: { x: 0, y: 0, ...positions.get(node.id) },
        });
      }
      for (const curve of curves) {
        const { edge, bend } = curve;
        const data = {
          source: nodes.get(edge.source)?.id,
          target: nodes.get(edge.target)?.id,
          bend,
          copies: `×${edge.copies}`,
        };
        match(this.edges, edges, edgeKey(edge), { data, classes: edgeClasses(curve, distance, detail) });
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
