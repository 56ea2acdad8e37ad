import { useEffect, useMemo, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { Minus, Plus } from 'lucide-react';
import { stageAfter } from '../../engine/algorithms/stages';
import type { MachinesScene } from '../../pictures/machines/scene-types';
import { endOfStage, type Cursor } from '../../engine/steps/cursor';
import type { RunState } from '../../state/store/state';
import { useAnswer, useApp, useFields, useSize, useStore, type Answer } from '../common/hooks';
import { captionsOf, describeMachines } from '../../pictures/machines/describe';
import { Legend, Shapes } from '../graph/Shapes';
import { machinesFilm } from '../../pictures/machines/drawing';
import { moveTo } from '../../pictures/machines/motion';
import { MACHINE_COUNTS } from '../../state/saved/session';
import { Button } from '../common/controls';
import { Told } from '../common/Told';
import { prefersStillness } from '../shell/preferences';
import './machines.css';

interface Scenes {
  scene: MachinesScene;
  rival?: MachinesScene;
  /** The step of the same run that was shown before this one. */
  before?: MachinesScene;
}

/** Asks for a step on the machines, and in a comparison for the other side's too. */
export function useScenes(run: RunState, cursor: Cursor, rivalRun?: RunState): Answer<Scenes> {
  const { machines, compared } = useFields('machines', 'compared');
  const { id, ask } = run;
  const askRival = rivalRun?.ask;
  // Cursors are made anew at each render, so they are told apart by their content.
  const cursors = JSON.stringify([
    cursor,
    rivalRun && endOfStage(rivalRun.stages, stageAfter(rivalRun.stages, compared)),
  ]);
  const last = useRef<{ id: number; scene: MachinesScene }>(undefined);
  return useAnswer(
    async (signal) => {
      const [own, other]: Cursor[] = JSON.parse(cursors);
      const [scene, rival] = await Promise.all([
        ask('machines.scene', { cursor: own, machines }, { signal }),
        askRival?.('machines.scene', { cursor: other, machines }, { signal }),
      ]);
      signal.throwIfAborted();
      const before = last.current?.id === id ? last.current.scene : undefined;
      last.current = { id, scene };
      return { scene, rival, before };
    },
    [id, ask, askRival, cursors, machines],
  );
}

/** Runs from 0 to 1 each time that `move` changes. It is 1 at once where the user wants no motion. */
function useProgress(move: unknown, milliseconds: number): number {
  const [played, setPlayed] = useState<{ move?: unknown; progress: number }>({ progress: 1 });
  const isStill = milliseconds === 0 || prefersStillness.matches;
  useEffect(() => {
    if (isStill) return;
    let began: number | undefined;
    const advance = (now: number): void => {
      began ??= now;
      const progress = Math.min((now - began) / milliseconds, 1);
      setPlayed({ move, progress });
      if (progress < 1) request = requestAnimationFrame(advance);
    };
    let request = requestAnimationFrame(advance);
    return () => cancelAnimationFrame(request);
  }, [move, milliseconds, isStill]);
  if (isStill) return 1;
  return played.move === move ? played.progress : 0;
}

/** Buttons rather than a field, so that the arrow keys keep stepping after a change. */
function MachineCount(): ReactElement {
  const { screen } = useApp();
  const count = useStore((state) => state.machines);
  // A disabled button would drop the keyboard's focus as the count reaches its end.
  const changeTo = (next: number): { 'aria-disabled': boolean; onClick?: () => void } =>
    MACHINE_COUNTS.includes(next)
      ? { 'aria-disabled': false, onClick: () => screen.setMachines(next) }
      : { 'aria-disabled': true };
  return (
    <div className="bar tools push machine-count" role="group" aria-label="Number of machines">
      <Button icon={Minus} label="Fewer machines" {...changeTo(count - 1)} />
      <output>{count} machines</output>
      <Button icon={Plus} label="More machines" {...changeTo(count + 1)} />
    </div>
  );
}

/** In a larger pane than this, as in Present, the whole picture is magnified. */
const USUAL = { width: 640, height: 310 };
/** In a smaller pane than this, it is reduced. */
const LEAST = { width: 320, height: 170 };
/** Played steps come every 1.4 to 2 s, and a move should rest before the next begins. */
const HASTE_IN_PLAY = 1.3;

interface Props {
  run: RunState;
  cursor: Cursor;
  /** The other side of a comparison. */
  rival?: RunState;
  children: ReactNode;
}

function zoomFor(width: number, height: number): number {
  const share = (size: typeof USUAL): number => Math.min(width / size.width, height / size.height);
  return Math.min(Math.max(share(USUAL), 1), share(LEAST));
}

/** A run at one step, on a few machines. */
export default function MachinesPicture({ run, cursor, rival, children }: Props): ReactElement {
  const { value: scenes, fault, waiting } = useScenes(run, cursor, rival);
  const haste = useStore(({ playing, speed }) => (playing ? HASTE_IN_PLAY * speed : 1));
  // The tour's words give the figures for its own number of machines.
  const isTouring = useStore((state) => state.tour !== undefined);
  const [holder, { width, height }] = useSize<HTMLDivElement>();
  const film = useMemo(() => {
    const zoom = zoomFor(width, height);
    if (!scenes || zoom === 0) return undefined;
    return machinesFilm(scenes.scene, { ...scenes, size: { width: width / zoom, height: height / zoom } });
  }, [scenes, width, height]);
  const told = useMemo(() => scenes && describeMachines(scenes.scene), [scenes]);
  const progress = useProgress(scenes, scenes ? moveTo(scenes.scene, scenes.before).milliseconds / haste : 0);
  const drawing = film?.(progress);

  return (
    <>
      <div className="fill machines" ref={holder} aria-busy={waiting} data-moving={progress < 1 || undefined}>
        {scenes && drawing && !fault && (
          <svg
            className="cover"
            viewBox={`0 0 ${drawing.box.width} ${drawing.box.height}`}
            role="img"
            aria-label={captionsOf(scenes.scene)[0]}
          >
            <Shapes shapes={drawing.shapes} />
          </svg>
        )}
        {!scenes && !fault && (
          <p className="centred vacant muted late">Sharing the pairs out among the machines…</p>
        )}
        {fault && <p className="centred vacant fault">{fault}</p>}
        {children}
      </div>
      <ul className="unseen" aria-label="The machines">
        {told?.map((text, machine) => (
          <li key={machine}>
            <Told text={text} />
          </li>
        ))}
      </ul>
      <div className="bar canvas-foot machines-foot">
        <Legend entries={drawing?.legend ?? []} />
        {!isTouring && <MachineCount />}
      </div>
    </>
  );
}
