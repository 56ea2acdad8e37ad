import type { Point } from '../../engine/graph/positions';

/** A colour as red, green and blue, each from 0 to 255. */
export type Channels = number[];

/**
 * A pixel's sums share one number, so that a line costs one addition a pixel. From the top: its ink, in eighths
 * of a line, then its red, green and blue, each of 32 levels and weighted by ink. A full pixel takes no more.
 */
const INK_PER_LINE = 8;
const FULL_INK = 500;
const COLOUR_LEVELS = 31;
const FIELD_BITS = 14;
const FIELD = 2 ** FIELD_BITS;
const TWO_FIELDS = FIELD ** 2;
const INK_UNIT = FIELD ** 3;
const FULL = FULL_INK * INK_UNIT;

/** A colour in the form that `Raster.line` takes. */
export function penOf(colour: Channels): number {
  return colour.reduce((pen, channel) => pen * FIELD + Math.round((channel * COLOUR_LEVELS) / 255), 1);
}

/** Opaque RGBA pixels, into which lines are summed and then shaded, and on which discs are stamped. */
export class Raster {
  readonly pixels: Uint8ClampedArray<ArrayBuffer>;
  private readonly sums: Float64Array;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.pixels = new Uint8ClampedArray(4 * width * height);
    this.sums = new Float64Array(width * height);
  }

  /** Adds the part of a line that is in the picture, without jagged steps. Returns its length in pixels. */
  line(x0: number, y0: number, x1: number, y1: number, pen: number): number {
    const { width, height, sums } = this;
    const dx = x1 - x0 || 1e-6;
    const dy = y1 - y0 || 1e-6;
    const left = (0.5 - x0) / dx;
    const right = (width - 1.5 - x0) / dx;
    const top = (0.5 - y0) / dy;
    const bottom = (height - 1.5 - y0) / dy;
    const enters = Math.max(0, Math.min(left, right), Math.min(top, bottom));
    const leaves = Math.min(1, Math.max(left, right), Math.max(top, bottom));
    if (enters >= leaves) return 0;

    const isSteep = Math.abs(dy) > Math.abs(dx);
    const slope = isSteep ? dx / dy : dy / dx;
    const origin = isSteep ? y0 : x0;
    const span = isSteep ? dy : dx;
    const first = Math.ceil(origin + Math.min(enters * span, leaves * span));
    const last = Math.floor(origin + Math.max(enters * span, leaves * span));
    const along = isSteep ? width : 1;
    const aside = isSteep ? 1 : width;
    const ink = Math.round(INK_PER_LINE * Math.sqrt(1 + slope * slope));
    // The place across the line, in 65,536ths of a pixel.
    let across = (((isSteep ? x0 : y0) + (first - origin) * slope) * 65536) | 0;
    const drift = (slope * 65536) | 0;
    for (
      let row = first * along, end = last * along;
      row <= end;
      row += along, across = (across + drift) | 0
    ) {
      const at = row + (across >> 16) * aside;
      const far = ((across & 65535) * ink + 32768) >> 16;
      if (sums[at] < FULL) sums[at] += (ink - far) * pen;
      if (sums[at + aside] < FULL) sums[at + aside] += far * pen;
    }
    return last - first + 1;
  }

  /** Turns the summed lines into pixels on `paper`. `opacityOf` says how much so many lines cover. */
  shade(paper: Channels, opacityOf: (ink: number) => number): void {
    const { pixels, sums } = this;
    const [red, green, blue] = paper;
    const opacities = Float32Array.from({ length: FULL_INK + 2 * INK_PER_LINE }, (_, ink) =>
      opacityOf(ink / INK_PER_LINE),
    );
    pixels.set([red, green, blue, 255]);
    const words = new Uint32Array(pixels.buffer);
    words.fill(words[0]);
    for (let at = 0; at < sums.length; at++) {
      if (sums[at] === 0) continue;
      const upper = Math.floor(sums[at] / TWO_FIELDS);
      const lower = (sums[at] - upper * TWO_FIELDS) | 0;
      const ink = upper >> FIELD_BITS;
      const opacity = opacities[ink];
      const share = (opacity * (255 / COLOUR_LEVELS)) / ink;
      pixels[4 * at] = (red - red * opacity + (upper & (FIELD - 1)) * share) | 0;
      pixels[4 * at + 1] = (green - green * opacity + (lower >> FIELD_BITS) * share) | 0;
      pixels[4 * at + 2] = (blue - blue * opacity + (lower & (FIELD - 1)) * share) | 0;
    }
  }

  /** Lays a disc over the pixels, or with `hole` a ring. */
  disc(x: number, y: number, radius: number, colour: Channels, opacity = 1, hole = -1): void {
    const { width, height } = this;
    if (x < -radius || y < -radius || x > width + radius || y > height + radius) return;
    const reach = radius + 0.5;
    for (let row = Math.ceil(y - reach); row <= y + reach; row++) {
      for (let column = Math.ceil(x - reach); column <= x + reach; column++) {
        const distance = Math.sqrt((column - x) * (column - x) + (row - y) * (row - y));
        const cover = Math.min(1, reach - distance, distance - hole + 0.5);
        if (cover > 0) this.tint(column, row, colour, cover * opacity);
      }
    }
  }

  /** Lays a line over the pixels; with `dash`, a dashed one. */
  stroke(start: Point, end: Point, colour: Channels, opacity: number, dash = Infinity): void {
    const [{ x: x0, y: y0 }, { x: x1, y: y1 }] = [start, end];
    const steps = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0));
    const isSteep = steps > Math.abs(x1 - x0);
    const [from, to, limit] = isSteep ? [y0, y1, this.height] : [x0, x1, this.width];
    const last = Math.min(Math.max(from, to), limit);
    for (let step = Math.max(Math.ceil(Math.min(from, to)), 0); step < last; step++) {
      const share = (step - from) / (to - from);
      if (dash < Infinity && (share * Math.hypot(x1 - x0, y1 - y0)) % (2 * dash) > dash) continue;
      const across = isSteep ? x0 + share * (x1 - x0) : y0 + share * (y1 - y0);
      for (let side = Math.floor(across); side < across + 1; side++) {
        const cover = opacity * (1 - Math.abs(side - across));
        this.tint(isSteep ? side : step, isSteep ? step : side, colour, cover);
      }
    }
  }

  tint(column: number, row: number, colour: Channels, opacity: number): void {
    const { pixels, width, height } = this;
    if (column < 0 || row < 0 || column >= width || row >= height) return;
    const at = 4 * (row * width + column);
    pixels[at] = (pixels[at] + (colour[0] - pixels[at]) * opacity + 0.5) | 0;
    pixels[at + 1] = (pixels[at + 1] + (colour[1] - pixels[at + 1]) * opacity + 0.5) | 0;
    pixels[at + 2] = (pixels[at + 2] + (colour[2] - pixels[at + 2]) * opacity + 0.5) | 0;
  }
}
