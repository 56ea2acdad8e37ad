import type { Figure } from '../../pictures/figures/shapes';
import { toGifFrame, toPng, toWholeSvg } from './paint';
import { toTikz } from '../../pictures/figures/tikz';
import type { FilmFrame } from '../../pictures/figures/film';
import type { GifRequest } from './gif-worker';
import type { Film } from './screen-figures';
import { formatNumber } from '../../engine/common/wording';

export type Format = 'SVG' | 'PNG' | 'TikZ' | 'GIF';

/** A figure or a film, ready to be looked at and saved. */
export interface Files {
  /** The address of an image. */
  preview: string;
  about?: string;
  write(format: Format): string | Blob | Promise<Blob>;
}

export async function stillFiles(figure: Figure): Promise<Files> {
  const svg = await toWholeSvg(figure);
  return {
    preview: `data:image/svg+xml,${encodeURIComponent(svg)}`,
    write: (format) => (format === 'PNG' ? toPng(figure) : format === 'TikZ' ? toTikz(figure) : svg),
  };
}

/** Paints a film a frame at a time, and has a worker of its own encode it, so that the page keeps answering. */
async function recordGif(
  film: FilmFrame[],
  onProgress: (share: number) => void,
  signal: AbortSignal,
): Promise<Blob> {
  const worker = new Worker(new URL('./gif-worker.ts', import.meta.url), { type: 'module' });
  const ask = (request: GifRequest): Promise<Uint8Array<ArrayBuffer>> =>
    new Promise((resolve, reject) => {
      signal.throwIfAborted();
      worker.onmessage = ({ data }) => resolve(data);
      worker.onerror = () => reject(new Error('The GIF could not be encoded.'));
      worker.postMessage(request, request === 'finish' ? [] : [request.raster.pixels.buffer]);
    });
  try {
    for (const [done, { figure, milliseconds }] of film.entries()) {
      await ask({ raster: toGifFrame(figure()), milliseconds });
      onProgress((done + 1) / film.length);
    }
    return new Blob([await ask('finish')], { type: 'image/gif' });
  } finally {
    worker.terminate();
  }
}

export async function filmFiles(
  { frames, about }: Film,
  onProgress: (share: number) => void,
  signal: AbortSignal,
): Promise<Files> {
  const gif = await recordGif(frames, onProgress, signal);
  signal.throwIfAborted();
  const preview = URL.createObjectURL(gif);
  signal.addEventListener('abort', () => URL.revokeObjectURL(preview));
  return { preview, about: `${about} · ${formatNumber(Math.ceil(gif.size / 1000))} kB`, write: () => gif };
}
