import { onPaper } from '../../pictures/figures/palette';
import { BASELINE, radiusOf, type Figure, type Raster, type Shape } from '../../pictures/figures/shapes';
import { toSvg } from '../../pictures/figures/svg';
import { sleep } from '../../engine/common/abort';
import type { Size } from '../../pictures/layout/box';

const LARGEST = { png: { width: 4096, height: 4096 }, gif: { width: 1600, height: 800 } };
const ALIGNMENTS = { start: 'left', middle: 'center', end: 'right' } as const;

function blankCanvas(width: number, height: number): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('The browser has no memory left for the picture.');
  return context;
}

function canvasOf({ width, height, pixels }: Raster): HTMLCanvasElement {
  const context = blankCanvas(width, height);
  context.putImageData(new ImageData(new Uint8ClampedArray(pixels), width, height), 0, 0);
  return context.canvas;
}

/** An SVG that holds its rasters as PNGs. */
export async function toWholeSvg(figure: Figure): Promise<string> {
  const addresses = new Map<Raster, string>();
  for (const shape of figure.shapes) {
    if (shape.kind !== 'image') continue;
    addresses.set(shape.raster, canvasOf(shape.raster).toDataURL());
    // A figure may hold forty, and the page is to keep answering.
    await sleep(0);
  }
  return toSvg(figure, (raster) => addresses.get(raster) ?? '');
}

function paintShape(context: CanvasRenderingContext2D, shape: Shape): void {
  context.globalAlpha = shape.opacity ?? 1;
  if (shape.kind === 'text') {
    const { at, text, size, colour, bold, anchor } = shape;
    context.font = `${bold ? 600 : 400} ${size}px "Inter Variable", Helvetica, Arial, sans-serif`;
    context.textAlign = ALIGNMENTS[anchor];
    context.fillStyle = onPaper(colour);
    return context.fillText(text, at.x, at.y + BASELINE * size);
  }
  context.beginPath();
  if ('centre' in shape) {
    const { centre, width, height } = shape;
    const [left, top] = [centre.x - width / 2, centre.y - height / 2];
    if (shape.kind === 'image') return context.drawImage(canvasOf(shape.raster), left, top, width, height);
    context.roundRect(left, top, width, height, Math.max(0, radiusOf(shape)));
  } else if (shape.kind === 'curve') {
    const [a, b, c, d] = shape.points;
    context.moveTo(a.x, a.y);
    context.bezierCurveTo(b.x, b.y, c.x, c.y, d.x, d.y);
  } else for (const { x, y } of shape.points) context.lineTo(x, y);
  if ('fill' in shape && shape.fill) {
    context.fillStyle = onPaper(shape.fill);
    context.fill();
  }
  if ('stroke' in shape && shape.stroke) {
    context.strokeStyle = onPaper(shape.stroke.colour);
    context.lineWidth = shape.stroke.width;
    context.setLineDash(shape.stroke.dash ?? []);
    context.stroke();
  }
}

/** A figure at twice its size, or as large as fits. */
function paint({ width, height, shapes }: Figure, most: Size): CanvasRenderingContext2D {
  const zoom = Math.min(2, most.width / width, most.height / height);
  const context = blankCanvas(Math.round(width * zoom), Math.round(height * zoom));
  context.fillStyle = onPaper('panel');
  context.fillRect(0, 0, context.canvas.width, context.canvas.height);
  context.scale(zoom, zoom);
  context.imageSmoothingQuality = 'high';
  for (const shape of shapes) paintShape(context, shape);
  return context;
}

export function toPng(figure: Figure): Promise<Blob> {
  const { canvas } = paint(figure, LARGEST.png);
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) =>
      blob ? resolve(blob) : reject(new Error('The browser could not write the PNG.')),
    ),
  );
}

export function toGifFrame(figure: Figure): Raster {
  const context = paint(figure, LARGEST.gif);
  const { width, height } = context.canvas;
  return { width, height, pixels: context.getImageData(0, 0, width, height).data };
}
