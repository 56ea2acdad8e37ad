import type { ReactElement } from 'react';
import type { RunState } from '../../state/store/state';
import { useAnswer } from '../common/hooks';
import { useTheme } from '../shell/theme';
import { Pixels } from './Pixels';

const VIEW = { width: 200, height: 116 };

/** The overview after a stage, or for -1 of the input, as a thumbnail. */
export default function OverviewSketch({
  ask,
  stage,
}: {
  ask: RunState['ask'];
  stage: number;
}): ReactElement {
  const theme = useTheme();
  const { value: painting } = useAnswer(
    (signal) => ask('overview.thumbnail', { stage, view: { ...VIEW, theme } }, { signal }),
    [ask, stage, theme],
  );
  return painting ? <Pixels className="sketch" painting={painting} /> : <span className="sketch" />;
}
