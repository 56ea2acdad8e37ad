import { GifWriter } from '../../pictures/figures/gif';
import type { Raster } from '../../pictures/figures/shapes';

/** A frame is answered with nothing once it is written, and `finish` with the file. */
export type GifRequest = { raster: Raster; milliseconds: number } | 'finish';

const writer = new GifWriter();
addEventListener('message', ({ data }: MessageEvent<GifRequest>) =>
  postMessage(data === 'finish' ? writer.finish() : writer.add(data.raster, data.milliseconds)),
);
