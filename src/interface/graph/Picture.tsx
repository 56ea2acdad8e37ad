import { lazy, Suspense, type ComponentProps, type ReactElement } from 'react';
import type { RunState } from '../../state/store/state';
import { pictureOf } from '../../state/store/subject';
import { useApp, useStore } from '../common/hooks';
import type { Cursor } from '../../engine/steps/cursor';
import type { OpenGraph } from '../../state/store/open-graph';
import type { PictureKind } from '../../state/saved/session';
import { Segmented } from '../common/controls';
import { GraphCanvas } from './GraphCanvas';
import { RunProgress } from './Summary';

const MachinesPicture = lazy(() => import('../machines/MachinesPicture'));
const Overview = lazy(() => import('../overview/Overview'));

interface Props extends Pick<ComponentProps<typeof GraphCanvas>, 'scene' | 'onTap' | 'chosen' | 'tools'> {
  graph: OpenGraph;
  run: RunState;
  cursor: Cursor;
  /** Compare's other side, which shares the machines' scale. */
  rival?: RunState;
}

/** A run at one step: on the machines if they are chosen, and else in the way that suits its graph's size. */
export function Picture({ graph, run, rival, cursor, scene, onTap, chosen, tools }: Props): ReactElement {
  const showsMachines = useStore(pictureOf) === 'machines';
  const progress = (
    <div className="row floating">
      <RunProgress run={run} />
    </div>
  );
  if (!showsMachines && !scene.closeUp)
    return <GraphCanvas {...{ scene, onTap, chosen, tools }}>{progress}</GraphCanvas>;
  return (
    <Suspense>
      {showsMachines ? (
        <MachinesPicture {...{ run, cursor, rival }}>{progress}</MachinesPicture>
      ) : (
        <Overview {...{ graph, run, cursor, scene, onTap }}>{progress}</Overview>
      )}
    </Suspense>
  );
}

const NAMES: Record<PictureKind, string> = { graph: 'Graph', machines: 'Machines' };

export function PictureSwitch(): ReactElement {
  const { screen } = useApp();
  const picture = useStore((state) => state.picture);
  return <Segmented label="Picture" names={NAMES} value={picture} onChange={screen.showPicture} />;
}
