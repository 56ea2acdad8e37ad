/** A colour as red, green and blue, each from 0 to 255. */
export type Channels = number[];

/** Ink above this shades no darker. */
const SHADES = { count: 2048, perInk: 32 };

/** Opaque RGBA pixels, into which lines are summed and then shaded, and on which discs are stamped. */
export class Raster {
  readonly pixels: Uint8ClampedArray<ArrayBuffer>;
  /** For each pixel: the ink of all its lines, then their red, green and blue, weighted by ink. */
  private readonly sums: Float32Array;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.pixels = new Uint8ClampedArray(4 * width * height);
    this.sums = new Float32Array(4 * width * height);
  }

  /** Adds the part of a line that is in the picture, without jagged steps. Returns its length in pixels. */
  line(x0: number, y0: number, x1: number, y1: number, colour: Channels, ink: number): number {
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
    const along = isSteep ? 4 * width : 4;
    const aside = isSteep ? 4 : 4 * width;
    const weight = ink * Math.sqrt(1 + slope * slope);
    const red = colour[0];
    const green = colour[1];
    const blue = colour[2];
    let across = (isSteep ? x0 : y0) + (first - origin) * slope;
    for (let step = first; step <= last; step++, across += slope) {
      const whole = across | 0;
      const far = (across - whole) * weight;
      const near = weight - far;
      const at = step * along + whole * aside;
      sums[at] += near;
      sums[at + 1] += near * red;
      sums[at + 2] += near * green;
      sums[at + 3] += near * blue;
      sums[at + aside] += far;
      sums[at + aside + 1] += far * red;
      sums[at + aside + 2] += far * green;
      sums[at + aside + 3] += far * blue;
    }
    return last - first + 1;
  }

  /** Turns the summed lines into pixels on `paper`. `opacityOf` says how much so much ink covers. */
  shade(paper: Channels, opacityOf: (ink: number) => number): void {
    const { pixels, sums } = this;
    const [red, green, blue] = paper;
    const opacities = Float32Array.from({ length: SHADES.count }, (_, i) => opacityOf(i / SHADES.perInk));
    pixels.set([red, green, blue, 255]);
    const words = new Uint32Array(pixels.buffer);
    words.fill(words[0]);
    for (let at = 0; at < sums.length; at += 4) {
      const ink = sums[at];
      if (ink === 0) continue;
      const opacity = opacities[Math.min(ink * SHADES.perInk + 0.5, SHADES.count - 1) | 0];
      const share = opacity / ink;
      pixels[at] = (red - red * opacity + sums[at + 1] * share) | 0;
      pixels[at + 1] = (green - green * opacity + sums[at + 2] * share) | 0;
      pixels[at + 2] = (blue - blue * opacity + sums[at + 3] * share) | 0;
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
  stroke(
    x0: number,
    y0: number,
    x1: number,
    y1: number,
    colour: Channels,
    opacity: number,
    dash = Infinity,
  ): void {
    const steps = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0));
    const isSteep = steps > Math.abs(x1 - x0);
    const [from, to, limit] = isSteep ? [y0, y1, this.height] : [x0, x1, this.width];
    const last = Math.min(Math.max(from, to), limit);
    for (let step = Math.max(Math.ceil(Math.min(from, to)), 0); step < last; step++) {
      const share = (step - from) / (to - from);
      if (dash < Infinity && (share * Math.hypot(x1 - x0, y1 - y0)) % (2 * dash) > dash) continue;
      const across = isSteep ? x0 + share * (x1 - x0) : y0 + share * (y1 - y0);
      for (let side = Math.floor(across); side < across + 1; side++)
        this.tint(
          isSteep ? side : step,
          isSteep ? step : side,
          colour,
          opacity * (1 - Math.abs(side - across)),
        );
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
