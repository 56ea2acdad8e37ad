import { Download } from 'lucide-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { hasRaster, type FilmFrame } from '../../pictures/figures/film';
import type { Figure } from '../../pictures/figures/shapes';
import { toTikz } from '../../pictures/figures/tikz';
import { Button } from '../common/controls';
import { save } from '../common/save';
import { useAnswer, useApp } from '../common/hooks';
import { Fault } from '../common/Told';
import { formatNumber } from '../../engine/common/wording';
import { toGifFrame, toPng, toWholeSvg } from './paint';
import type { ScreenFigures } from './screen-figures';
import type { GifRequest } from './gif-worker';

interface Props<Subject> {
  /** Returns nothing while it cannot be made yet. */
  make(signal: AbortSignal): Promise<Subject> | undefined;
  /** For the file's name. */
  about: string[];
}

type Still = { figure: Figure; svg: string; preview: string };

interface PreviewProps {
  alt: string;
  src?: string;
  fault?: string;
  /** What shows that it is being made. */
  children: ReactNode;
}

function Preview({ alt, src, fault, children }: PreviewProps): ReactElement {
  if (src) return <img className="framed paper" src={src} alt={alt} />;
  return <div className="framed paper centred">{fault ? <Fault text={fault} /> : children}</div>;
}

export function StillExport({ make, about }: Props<Figure>): ReactElement {
  const app = useApp();
  const { value, fault, waiting } = useAnswer<Still>(
    (signal: AbortSignal) =>
      make(signal)?.then(async (figure) => {
        const svg = await toWholeSvg(figure);
        return { figure, svg, preview: `data:image/svg+xml,${encodeURIComponent(svg)}` };
      }),
    [make],
  );
  const made = waiting ? undefined : value;
  const button = (
    format: string,
    ending: string,
    write: (it: Still) => string | Promise<Blob>,
  ): ReactElement => (
    <Button
      icon={Download}
      text={format}
      disabled={!made}
      onClick={() =>
        made &&
        Promise.resolve(write(made)).then((file) => save(app, file, `.${ending}`, about), app.notices.error)
      }
    />
  );
  return (
    <>
      <div className="row">
        {button('SVG', 'svg', ({ svg }) => svg)}
        {button('PNG', 'png', ({ figure }) => toPng(figure))}
        {!(value && hasRaster(value.figure)) && button('TikZ', 'tex', ({ figure }) => toTikz(figure))}
      </div>
      <Preview alt="The figure" src={made?.preview} fault={waiting ? undefined : fault}>
        <progress aria-label="Drawing the figure" />
      </Preview>
    </>
  );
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

export function GifExport({
  make,
  about: names,
  onCancel,
}: Props<Awaited<ReturnType<ScreenFigures['film']>>> & { onCancel(): void }): ReactElement {
  const app = useApp();
  const [share, setShare] = useState<number>();
  const { value, fault, waiting } = useAnswer<{ gif: Blob; preview: string; about: string }>(
    (signal: AbortSignal) =>
      make(signal)?.then(async ({ frames, about }) => {
        const gif = await recordGif(frames, setShare, signal);
        signal.throwIfAborted();
        const preview = URL.createObjectURL(gif);
        signal.addEventListener('abort', () => URL.revokeObjectURL(preview));
        return { gif, preview, about: `${about} · ${formatNumber(Math.ceil(gif.size / 1000))} kB` };
      }),
    [make],
  );
  const made = waiting ? undefined : value;
  return (
    <>
      <div className="row">
        <span className="muted" role="status">
          {made?.about}
        </span>
        <Button
          icon={Download}
          text="GIF"
          disabled={!made}
          onClick={() => made && save(app, made.gif, '.gif', names)}
        />
      </div>
      <Preview alt="The animation" src={made?.preview} fault={waiting ? undefined : fault}>
        <label className="centred">
          Making the GIF…
          <progress value={share} />
        </label>
        <Button text="Cancel" onClick={onCancel} />
      </Preview>
    </>
  );
}
