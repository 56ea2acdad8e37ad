import { ChevronLeft, ChevronRight, Pause, Play, SkipBack, SkipForward } from 'lucide-react';
import type { ComponentProps, CSSProperties, ReactElement, ReactNode } from 'react';
import { SPEEDS } from '../../state/store/playback';
import { isAtEnd, isAtStart } from '../../state/store/subject';
import { Button } from '../common/controls';
import { Menu } from '../common/Menu';
import { useApp, useStore } from '../common/hooks';
import { ScreenButtons } from '../shell/ScreenButtons';
import './transport.css';

function SpeedMenu({ disabled }: { disabled: boolean }): ReactElement {
  const { playback } = useApp();
  const speed = useStore((state) => state.speed);
  const choices = SPEEDS.map((choice) => ({
    name: `${choice}×`,
    chosen: choice === speed,
    onSelect: () => playback.setSpeed(choice),
  }));
  const names = { text: `${speed}×`, 'aria-label': `Speed: ${speed}×`, title: 'Speed' };
  const trigger = <Button look="plain" className="speed" disabled={disabled} {...names} />;
  return <Menu trigger={trigger} choices={() => [choices]} />;
}

/** The buttons that move through a run. `children` stand after them. */
export function Transport({
  canPlay = true,
  children,
}: {
  canPlay?: boolean;
  children: ReactNode;
}): ReactElement {
  const { playback, stepping } = useApp();
  const [atStart, atEnd] = [useStore(isAtStart), useStore(isAtEnd)];
  const isPlaying = useStore((state) => state.playing);
  // A disabled button would lose the keyboard's focus, so these are only marked as such.
  const byHand = (isOff: boolean, move: () => void): ComponentProps<'button'> => ({
    'aria-disabled': isOff,
    onClick() {
      playback.pause();
      move();
    },
  });
  return (
    <div className="bar transport" role="group" aria-label="Stepping">
      <div className="bar moves">
        <Button icon={SkipBack} label="Go to start" {...byHand(atStart, stepping.goToStart)} />
        <Button icon={ChevronLeft} label="Previous step" {...byHand(atStart, () => stepping.stepBy(-1))} />
        <Button look="primary" className="next" {...byHand(atEnd, () => stepping.stepBy(1))}>
          Next step <ChevronRight aria-hidden />
        </Button>
        <Button icon={SkipForward} label="Go to end" {...byHand(atEnd, stepping.goToEnd)} />
        <Button
          look="plain"
          className="play"
          icon={isPlaying ? Pause : Play}
          text={isPlaying ? 'Pause' : 'Play'}
          disabled={!canPlay}
          onClick={playback.toggle}
        />
        <SpeedMenu disabled={!canPlay} />
      </div>
      {children}
      <ScreenButtons />
    </div>
  );
}

const MOST_TICKS = 60;

interface Props {
  /** In stages, each of which gets a tick. */
  length: number;
  position: number;
  told: string;
  onScrub: (position: number) => void;
}

export function Timeline({ length, position, told, onScrub }: Props): ReactElement {
  const { playback, stepping } = useApp();
  const style = { '--done': length > 0 ? position / length : 0 } as CSSProperties;
  return (
    <div className="bar fill timeline" style={style}>
      <div className="ticks" aria-hidden>
        {length <= MOST_TICKS && Array.from({ length: length + 1 }, (_, i) => <i key={i} />)}
      </div>
      <input
        type="range"
        aria-label="Timeline"
        aria-valuetext={told}
        min={0}
        max={length}
        step="any"
        value={position}
        onChange={({ target }) => {
          playback.pause();
          onScrub(target.valueAsNumber);
        }}
        onKeyDown={(event) => {
          if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return;
          event.preventDefault();
          stepping.stepBy(event.key === 'ArrowUp' ? 1 : -1);
        }}
      />
    </div>
  );
}
