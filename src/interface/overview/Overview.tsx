import { ScanSearch, X } from 'lucide-react';
import { useMemo, useState, type ComponentProps, type ReactElement, type ReactNode } from 'react';
import { counted, shorten } from '../../engine/common/wording';
import { describeSettled, type Facts } from '../../pictures/overview/facts';
import { momentOf } from '../../pictures/overview/moment';
import type { Cursor } from '../../engine/steps/cursor';
import type { Scene, SceneNode } from '../../engine/steps/scene-types';
import type { RunState } from '../../state/store/state';
import type { OpenGraph } from '../../state/store/open-graph';
import { GLOSSARY } from '../../state/teaching/glossary';
import { Button } from '../common/controls';
import { useAnswer, useApp, useStore } from '../common/hooks';
import { Term, withTerms } from '../glossary/Term';
import { GraphCanvas } from '../graph/GraphCanvas';
import { useTheme } from '../shell/preferences';
import { PALETTES, type Theme } from '../../pictures/overview/palette';
import { OverviewMap } from './OverviewMap';
import type { Marked } from './OverviewMarks';
import { LaidOut } from './LaidOut';
import type { Stroke } from '../../pictures/figures/shapes';
import { Sampled } from '../graph/Shapes';
import './overview.css';

/** A thinner part would be all border. */
const LEAST_SHARE = 0.004;
const LEAST_NAMED_SHARE = 0.09;

/** The groups' sizes side by side, largest first. What is left of the bar is the smaller groups. */
function GroupBar({ facts: { largest, nodes }, theme }: { facts: Facts; theme: Theme }): ReactElement {
  const { hues } = PALETTES[theme];
  return (
    <div className="muted group-bar" aria-hidden>
      {largest
        .filter(({ size }) => size >= LEAST_SHARE * nodes)
        .map(({ id, node, size, hue }) => (
          <span
            key={node}
            translate="no"
            title={`${id} leads ${counted(size, 'node')}`}
            style={{ width: `${(100 * size) / nodes}%` }}
          >
            <i style={{ background: hues[hue] }} />
            {size >= LEAST_NAMED_SHARE * nodes && (
              <span translate="yes">
                <span className="lead">led by</span> <bdi>{shorten(id, 12)}</bdi>
              </span>
            )}
          </span>
        ))}
    </div>
  );
}

const NOTHING_MARKED: Marked = { nodes: [], edges: [], namesAll: false };

interface Props extends Pick<ComponentProps<typeof GraphCanvas>, 'scene' | 'onTap'> {
  graph: OpenGraph;
  run: RunState;
  cursor: Cursor;
  /** What floats over the picture. */
  children?: ReactNode;
}

const LINE: Stroke = { colour: 'muted', width: 2 };
const DASHED: Stroke = { ...LINE, dash: [5, 3] };
const RING: Stroke = { colour: 'ink', width: 1.5 };

function Caption({ facts }: { facts: Facts }): ReactElement {
  const { groups, nodes, settled, stragglers, removed, relabelled } = facts;
  return (
    <p className="row muted overview-facts">
      <b>
        <Term meaning={GLOSSARY.group.meaning}>{counted(groups, 'group')}</Term>
      </b>{' '}
      <span>{withTerms(describeSettled(facts))}</span>{' '}
      {settled === nodes && stragglers > 0 && (
        <Sampled text={`${counted(stragglers, 'old pair')} left`} sample={{ line: LINE }} />
      )}
      {removed > 0 && <Sampled text={`${counted(removed, 'pair')} just dropped`} sample={{ line: DASHED }} />}
      {relabelled > 0 && <Sampled text={counted(relabelled, 'new label')} sample={{ stroke: RING }} />}
    </p>
  );
}

/** What of the scene is marked on the whole graph. A close-up names the key's neighbours, so the marks need not. */
function markedIn(scene: Scene, showsCloseUp: boolean, isAboutTask: boolean): Marked {
  const isTold = ({ isKey, isMinimum, isNamed }: SceneNode): unknown => isKey || isMinimum || isNamed;
  const drawn = showsCloseUp || isAboutTask ? scene : { nodes: scene.nodes.filter(isTold), edges: [] };
  return { ...drawn, namesAll: !showsCloseUp || !scene.nodes.some(({ isKey }) => isKey) };
}

/** A graph too large for labels: all of it, its groups, and a close-up of the nodes that the step is about. */
function GraphOverview({ run: { ask }, cursor, scene, onTap, children }: Props): ReactElement {
  const { stepping } = useApp();
  const theme = useTheme();
  const { stage, job, phase } = momentOf(cursor);
  const moment = useMemo(() => ({ stage, job, phase, task: 0, line: 0 }), [stage, job, phase]);
  const { value: facts } = useAnswer((signal) => ask('overview.facts', moment, { signal }), [ask, moment]);

  const isFocused = useStore((state) => state.focus !== undefined);
  // A single task is what a close-up is for. At the end of a job, the whole picture matters more.
  const isAboutTask = cursor.phase === 'map' || cursor.phase === 'reduce' || isFocused;
  const [wanted, setWanted] = useState({ atTasks: true, atEnds: false });
  const isTouring = useStore((state) => state.tour !== undefined);
  // The tour tells its own story, and leaves out the sentence whose example this would show.
  const hasCloseUp = scene.nodes.length > 0 && (isAboutTask || !isTouring);
  const showsCloseUp = hasCloseUp && (isAboutTask ? wanted.atTasks : wanted.atEnds);

  return (
    <div className="column fill overview">
      <div className="fill overview-panes">
        <div className="fill overview-whole">
          <LaidOut ask={ask}>
            {(layout) => (
              <OverviewMap
                {...{ ask, moment, theme, layout }}
                marked={hasCloseUp ? markedIn(scene, showsCloseUp, isAboutTask) : NOTHING_MARKED}
                onTap={onTap && ((node) => onTap({ node }))}
              />
            )}
          </LaidOut>
          {children}
        </div>
        {showsCloseUp && (
          <div className="column framed close-up" role="group" aria-label="Close-up">
            <GraphCanvas scene={scene} onTap={onTap} />
          </div>
        )}
      </div>
      <div className="overview-foot">
        {facts && <Caption facts={facts} />}
        <div className="bar muted tools overview-tools">
          {isFocused && (
            <Button
              look="plain"
              icon={X}
              text="Clear"
              title="Let go of the chosen node or component"
              onClick={() => stepping.setFocus()}
            />
          )}
          {hasCloseUp && (
            <Button
              look="plain"
              icon={ScanSearch}
              text="Close-up"
              aria-pressed={showsCloseUp}
              title="Show the nodes that the sentence names"
              onClick={() => setWanted({ ...wanted, [isAboutTask ? 'atTasks' : 'atEnds']: !showsCloseUp })}
            />
          )}
        </div>
        {facts && <GroupBar facts={facts} theme={theme} />}
      </div>
    </div>
  );
}

/** Another graph or id order has another layout, so the overview starts afresh. Another run keeps the view. */
export default function Overview(props: Props): ReactElement {
  const { graph, run } = props;
  const [seen, setSeen] = useState({ graph, count: 0 });
  if (seen.graph !== graph) setSeen({ graph, count: seen.count + 1 });
  return <GraphOverview key={`${seen.count} ${run.idOrder}`} {...props} />;
}
