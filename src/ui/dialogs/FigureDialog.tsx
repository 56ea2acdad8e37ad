import { Download } from 'lucide-react';
import { useCallback, useMemo, useState, type ReactElement } from 'react';
import type { Figure } from '../../figures/shapes';
import { toSvg } from '../../figures/svg';
import { toTikz } from '../../figures/tikz';
import { Button } from '../common/Button';
import { Dialog } from '../common/Dialog';
import { save } from '../common/save';
import { Segmented } from '../common/Segmented';
import { useAnswer } from '../common/use-answer';
import { useApp, useStore } from '../common/use-app';
import { figureOfRun, figureOfStep } from './run-figures';
import './dialogs.css';

const SCOPES = { step: 'This step', run: 'All iterations' };
const PNG_SCALE = 2;
const LONGEST_PNG_SIDE = 4096;

function imageUrlOf(figure: Figure): string {
  return `data:image/svg+xml,${encodeURIComponent(toSvg(figure))}`;
}

async function toPng(figure: Figure): Promise<Blob> {
  const image = Object.assign(new Image(), { src: imageUrlOf(figure) });
  await image.decode();
  const scale = Math.min(PNG_SCALE, LONGEST_PNG_SIDE / Math.max(figure.width, figure.height));
  const canvas = new OffscreenCanvas(Math.ceil(figure.width * scale), Math.ceil(figure.height * scale));
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

const WRITERS: [name: string, ending: string, write: (figure: Figure) => string | Promise<Blob>][] = [
  ['SVG', 'svg', toSvg],
  ['PNG', 'png', toPng],
  ['TikZ', 'tex', toTikz],
];

export default function FigureDialog(): ReactElement {
  const app = useApp();
  const { notices } = app;
  const run = useStore((state) => state.run);
  const [scope, setScope] = useState<keyof typeof SCOPES>('step');
  const {
    value: figure,
    fault,
    waiting,
  } = useAnswer(
    useCallback(
      () => run && (scope === 'step' ? figureOfStep(app, run) : figureOfRun(app, run)),
      [app, run, scope],
    ),
  );
  const preview = useMemo(() => figure && imageUrlOf(figure), [figure]);
  return (
    <Dialog title="Export a figure" wide>
      <div className="row">
        <Segmented label="What to show" names={SCOPES} value={scope} onChange={setScope} />
        <span className="push" />
        {WRITERS.map(([name, ending, write]) => (
          <Button
            key={name}
            look="outlined"
            icon={Download}
            disabled={!figure || waiting}
            onClick={() =>
              figure &&
              Promise.resolve(write(figure)).then(
                (content) => save(app, content, `${scope === 'step' ? 'step' : 'iterations'}.${ending}`),
                notices.error,
              )
            }
          >
            {name}
          </Button>
        ))}
      </div>
      {fault ? <p className="fault">{fault}</p> : <img className="paper" src={preview} alt="The figure" />}
    </Dialog>
  );
}
