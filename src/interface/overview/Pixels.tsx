import { useLayoutEffect, useRef, type ComponentProps, type ReactElement, type ReactNode } from 'react';
import type { Painting } from '../../pictures/overview/paint';
import { useAnswer } from '../common/hooks';
import { useTheme } from '../shell/preferences';
import type { AskRun } from '../../worker/calls';

export function Pixels({ painting, ...rest }: ComponentProps<'canvas'> & { painting: Painting }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { pixels, width, height } = painting;
  useLayoutEffect(
    () => canvas.current?.getContext('2d')?.putImageData(new ImageData(pixels, width, height), 0, 0),
    [pixels, width, height],
  );
  return <canvas ref={canvas} width={width} height={height} aria-hidden {...rest} />;
}

const VIEW = { width: 200, height: 116 };

/** The overview after a stage, or for -1 of the input, as a thumbnail. */
export default function OverviewSketch({ ask, stage }: { ask: AskRun; stage: number }): ReactElement {
  const theme = useTheme();
  const { value: painting } = useAnswer(
    (signal) => ask('overview.thumbnail', { stage, view: { ...VIEW, theme } }, { signal }),
    [ask, stage, theme],
  );
  return painting ? <Pixels className="sketch" painting={painting} /> : <span className="sketch" />;
}
