import { pairCount, type Pairs } from '../../engine/common/pairs';
import type { Work } from '../../engine/common/work';
import type { Size } from '../layout/box';
import { leaderDiscs, projectionOf, type Camera, type Projection } from './camera';
import type { Fold } from './fold';
import type { Layout } from './layout';
import { inSlices } from './network';
import { channelsOf, GREY, PALETTES, type Theme } from './palette';
import { penOf, Raster, type Channels } from './raster';

/** What the pairs of one picture may cost, in pixels of line. Looking a pair up costs some too. */
const BUDGET = { most: 3.5e6, perPixel: 30, perPair: 14 };
const PAIRS_PER_SLICE = 4096;
/** Steps through the pairs by this prime, which exceeds their number, so each comes once and well mixed. */
const STRIDE = 2_654_435_761;
/** A node smaller than this is one pixel, through which the pairs show. */
const LEAST_RADIUS = 0.6;
const SPECK_OPACITY = 0.55;
/** In a narrower picture, such as a thumbnail, rings around nodes would run together, and so are fainter. */
const FULL_WIDTH = 600;

export interface View extends Size {
  theme: Theme;
  /** Left out, the whole layout. */
  camera?: Camera;
  /** The picture's pixels to one of the page's. */
  density?: number;
}

export interface Painting extends Size {
  /** Opaque RGBA. */
  pixels: Uint8ClampedArray<ArrayBuffer>;
  pairs: number;
  /** How many of the pairs were drawn, or found to be out of sight. */
  drawn: number;
}

function mixed(a: Channels, b: Channels, share: number): Channels {
  return a.map((channel, i) => channel + (b[i] - channel) * share);
}

/** Draws one fold. A pair that an algorithm made has the colour of its smaller end, the leader that it offers. */
export class Painter {
  private readonly raster: Raster;
  private readonly projection: Projection;
  private readonly colours: Channels[];
  private readonly pens: number[];
  private readonly paper: Channels;
  private readonly ink: Channels;
  private readonly density: number;

  constructor(
    private readonly fold: Fold,
    private readonly layout: Layout,
    private readonly hues: Uint8Array,
    private readonly view: View,
  ) {
    const palette = PALETTES[view.theme];
    this.raster = new Raster(view.width, view.height);
    this.projection = projectionOf(layout, view, view.camera);
    this.colours = palette.hues.map(channelsOf);
    this.pens = this.colours.map(penOf);
    this.paper = channelsOf(palette.paper);
    this.ink = channelsOf(palette.ink);
    this.density = view.density ?? 1;
  }

  *paint(): Work<Painting> {
    const { fold, raster, view } = this;
    const lists = [fold.edges, ...fold.made];
    const pairs = lists.reduce((sum, list) => sum + pairCount(list), 0);
    const budget = Math.min(
      BUDGET.most * Math.max(1, this.density),
      BUDGET.perPixel * view.width * view.height,
    );
    const spent = { pairs: 0, pixels: 0 };
    for (const list of lists) yield* this.sumPairs(list, (budget * pairCount(list)) / pairs, spent);
    // One line is plain to see in a sparse picture, and a mere trace in a crowded one.
    const crowding = spent.pixels / (view.width * view.height);
    const gain = Math.min(1.5, 0.9 / (0.25 + crowding));
    raster.shade(this.paper, (ink) => Math.min(0.85, 0.26 * Math.log1p(2 * gain * ink)));
    yield;
    this.strokePairs(fold.stragglers);
    this.strokePairs(fold.removed, 5 * this.density);
    yield* this.dotNodes();
    return { pixels: raster.pixels, width: view.width, height: view.height, pairs, drawn: spent.pairs };
  }

  stampLeaders(): void {
    const { view, density } = this;
    const size = { width: view.width / density, height: view.height / density };
    const { largest, leaders } = this.fold.groups;
    for (const { leader, radius } of leaderDiscs(largest, leaders.length, size)) {
      this.disc(leader, (radius + 1) * density, this.paper);
      this.disc(leader, radius * density, this.ink);
      this.disc(leader, (radius - Math.min(1.25, radius / 5)) * density, this.colours[this.hues[leader]]);
    }
  }

  stampKey(node: number): void {
    const { view, density } = this;
    this.disc(node, 11 * density, this.paper, 1, 5 * density);
    this.disc(node, 9.5 * density, channelsOf(PALETTES[view.theme].key), 1, 6.5 * density);
  }

  private disc(node: number, radius: number, colour: Channels, opacity?: number, hole?: number): void {
    this.raster.disc(this.x(node), this.y(node), radius, colour, opacity, hole);
  }

  private x(node: number): number {
    return this.layout.points[2 * node] * this.projection.scale + this.projection.left - 0.5;
  }

  private y(node: number): number {
    return this.layout.points[2 * node + 1] * this.projection.scale + this.projection.top - 0.5;
  }

  private hueOf(node: number): number {
    return this.fold.isInput ? GREY : this.hues[this.fold.groups.leaders[node]];
  }

  private *sumPairs(pairs: Pairs, budget: number, spent: { pairs: number; pixels: number }): Work<void> {
    const count = pairCount(pairs);
    const stride = STRIDE % count;
    let [done, pixels, at] = [0, 0, 0];
    const goesOn = (): boolean => done < count && pixels + BUDGET.perPair * done < budget;
    const sumSome = (): void => {
      for (const end = done + PAIRS_PER_SLICE; done < end && goesOn(); done++, at = (at + stride) % count)
        pixels += this.sumPair(pairs[2 * at], pairs[2 * at + 1], pairs === this.fold.edges);
    };
    while (goesOn()) yield void sumSome();
    spent.pairs += done;
    spent.pixels += pixels;
  }

  private sumPair(a: number, b: number, isEdge: boolean): number {
    const { raster, pens } = this;
    const ax = this.x(a);
    const ay = this.y(a);
    const bx = this.x(b);
    const by = this.y(b);
    if (!isEdge) return raster.line(ax, ay, bx, by, pens[this.hues[Math.min(a, b)]]);
    const x = (ax + bx) / 2;
    const y = (ay + by) / 2;
    return raster.line(ax, ay, x, y, pens[this.hueOf(a)]) + raster.line(x, y, bx, by, pens[this.hueOf(b)]);
  }

  private strokePairs(pairs: Pairs, dash?: number): void {
    const opacity = Math.min(0.8, (this.density * (dash ? 0.9 : 1.6)) / Math.sqrt(pairCount(pairs)));
    for (let i = 0; i < pairs.length; i += 2) {
      const [a, b] = pairs.subarray(i, i + 2);
      const [start, end] = [a, b].map((node) => ({ x: this.x(node), y: this.y(node) }));
      this.raster.stroke(start, end, this.colours[this.hues[Math.min(a, b)]], opacity, dash);
    }
  }

  private *dotNodes(): Work<void> {
    const { density, layout, fold } = this;
    const nodes = layout.points.length / 2;
    const room = this.projection.scale * Math.sqrt((layout.width * layout.height) / nodes);
    const radius = Math.min(0.17 * room, density + 0.055 * room, 4 * density);
    const colours = this.colours.map((colour) => mixed(colour, this.ink, 0.14));
    const dot = (node: number, size: number): void => {
      if (size > 2 * density) this.disc(node, size + density / 2, this.paper, 0.8);
      this.disc(node, size, colours[this.hueOf(node)], 0.92);
    };
    if (radius < LEAST_RADIUS) {
      yield* this.speckNodes(colours);
      for (const node of layout.outlying) dot(node, Math.min(1.2 * density, radius * 5));
    } else {
      // The smallest ids come last, so that they lie on top.
      yield* inSlices(nodes, (from, to) => {
        for (let node = nodes - 1 - from; node >= nodes - to; node--) dot(node, radius);
      });
    }
    const ring = radius + 2 * density;
    const opacity = Math.min(0.9, (this.view.width / density / FULL_WIDTH) ** 2);
    for (const node of fold.relabelled) this.disc(node, ring, this.ink, opacity, ring - density);
  }

  /** Where nodes share pixels, each pixel shows one of them, since a mean of their colours would be mud. */
  private *speckNodes(colours: Channels[]): Work<void> {
    const { width, height } = this.view;
    const specks = new Uint8Array(width * height);
    yield* inSlices(this.layout.points.length / 2, (from, to) => {
      for (let node = from; node < to; node++) {
        const x = this.x(node) + 0.5;
        const y = this.y(node) + 0.5;
        if (x >= 0 && y >= 0 && x < width && y < height)
          specks[(y | 0) * width + (x | 0)] = 1 + this.hueOf(node);
      }
    });
    for (let row = 0, at = 0; row < height; row++) {
      for (let column = 0; column < width; column++, at++)
        if (specks[at] > 0) this.raster.tint(column, row, colours[specks[at] - 1], SPECK_OPACITY);
    }
  }
}
