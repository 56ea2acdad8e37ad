import { useEffect, useRef, useState } from 'react';
import type { Camera } from '../../pictures/overview/camera';
import type { Facts } from '../../pictures/overview/facts';
import type { Painting, View } from '../../pictures/overview/paint';
import type { Theme } from '../../pictures/overview/palette';
import { endOfStage, sameCursor, type Cursor } from '../../engine/steps/cursor';
import type { RunState } from '../../state/store/state';
import { useApp, useStore } from '../common/hooks';
import type { Size } from '../../pictures/layout/box';
import { sleep } from '../../engine/common/abort';
import { isComparing } from '../../state/store/subject';

/** More pixels than this would slow a step down, for detail that is hard to see. */
const MOST_PIXELS = 1e6;
const MOST_PLATES = 4;

/** What is to be drawn. The size is in the page's pixels. */
export interface Order {
  ask: RunState['ask'];
  moment: Cursor;
  camera: Camera;
  size: Size;
  theme: Theme;
}

/** One finished picture. */
export interface Plate {
  id: number;
  order: Order;
  painting: Painting;
  facts: Facts;
  /** Whether it shows another step than the plate under it, rather than another view. */
  isNewStep: boolean;
}

function viewOf({ camera, size, theme }: Order): View {
  const finest = Math.sqrt(MOST_PIXELS / (size.width * size.height));
  const density = Math.min(Math.max(devicePixelRatio, 1), finest);
  return {
    width: Math.round(size.width * density),
    height: Math.round(size.height * density),
    density,
    camera,
    theme,
  };
}

/**
 * The pictures to show, the newest on top. One is drawn at a time, and is finished even if the order changes
 * meanwhile, so that the picture keeps up with a drag or with Play. `dropUnder` lets go of those that one hides.
 */
export function usePlates(order: Order | undefined): { plates: Plate[]; dropUnder: (plate: Plate) => void } {
  const { notices } = useApp();
  const [plates, setPlates] = useState<Plate[]>([]);
  const work = useRef<{ wanted?: Order; isBusy: boolean; lastId: number }>({ isBusy: false, lastId: 0 });
  useEffect(() => {
    const state = work.current;
    const keepUp = async (): Promise<void> => {
      state.isBusy = true;
      while (state.wanted) {
        const order = state.wanted;
        state.wanted = undefined;
        const drawn = await order
          .ask('overview.picture', { cursor: order.moment, view: viewOf(order) })
          .catch(notices.error);
        const id = ++state.lastId;
        if (!drawn) continue;
        setPlates((under) => {
          const last = under.at(-1)?.order;
          const isNewStep = last?.moment !== order.moment || last.ask !== order.ask;
          return [...under, { ...drawn, id, order, isNewStep }].slice(-MOST_PLATES);
        });
      }
      state.isBusy = false;
    };
    state.wanted = order;
    if (!state.isBusy) void keepUp();
    return () => void (state.wanted = undefined);
  }, [order, notices]);
  return { plates, dropUnder: (plate) => setPlates((all) => all.filter(({ id }) => id >= plate.id)) };
}

/** Lets the step that has just come reach the screen first. */
const DELAY_MS = 60;

/** With the one on the screen, these are fewer than the worker keeps. */
const AHEAD = 3;
const BEHIND = 2;

/** The stages around `here`, the likeliest to be wanted first. The input is -1. */
function likelyAfter(here: number, direction: number, stages: number): number[] {
  const steps = Array.from({ length: AHEAD }, (_, i) => (i < BEHIND ? [i + 1, -i - 1] : [i + 1])).flat();
  return steps.map((step) => here + step * direction).filter((stage) => stage >= -1 && stage < stages);
}

/** Once `drawn` is on the screen, has the worker prepare the iterations around it. */
export function useLookAhead(cursor: Cursor, drawn?: Order): void {
  const { notices } = useApp();
  const stages = useStore((state) =>
    !isComparing(state) && state.grain === 'iteration' && state.run?.ending ? state.run.stages : undefined,
  );
  const here = cursor.phase === 'start' ? -1 : cursor.stage;
  const [travel, setTravel] = useState({ here, direction: 1 });
  if (travel.here !== here) setTravel({ here, direction: here > travel.here || here < 0 ? 1 : -1 });
  const { direction } = travel;
  const isAtStop = stages && here < stages.length && sameCursor(cursor, endOfStage(stages, here));
  useEffect(() => {
    if (!drawn || !stages || !isAtStop) return;
    const preparing = new AbortController();
    const { signal } = preparing;
    const prepare = async (): Promise<void> => {
      await sleep(DELAY_MS, signal);
      for (const stage of likelyAfter(here, direction, stages.length))
        await drawn.ask(
          'overview.prepare',
          { cursor: endOfStage(stages, stage), view: viewOf(drawn) },
          { signal },
        );
    };
    prepare().catch(notices.error);
    return () => preparing.abort();
  }, [drawn, stages, isAtStop, here, direction, notices]);
}
