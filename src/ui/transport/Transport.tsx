import { ChevronLeft, ChevronRight, ExternalLink, Pause, Play, SkipBack, SkipForward, X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { pause, setSpeed, SPEEDS, togglePlay } from '../../store/playback';
import { useStore } from '../../store/state';
import { goToEnd, goToStart, isAtEnd, isAtStart, stepBy } from '../../store/stepping';
import { Button } from '../common/Button';
import { Menu, MenuItem } from '../common/Menu';
import { stopPresenting } from '../shell/presenting';
import './transport.css';

function byHand(move: () => void): () => void {
  return () => {
    pause();
    move();
  };
}

function openWhole(): void {
  open(location.href.replace(/&embed=1$/, ''), '_blank', 'noopener');
}

/** The buttons that move through a run. `children` stand between them and the speed. */
export function Transport({
  canPlay = true,
  children,
  last,
}: {
  canPlay?: boolean;
  children: ReactNode;
  last?: ReactNode;
}): ReactElement {
  const [atStart, atEnd] = [useStore(isAtStart), useStore(isAtEnd)];
  const isPlaying = useStore((state) => state.playing);
  const speed = useStore((state) => state.speed);
  const isPresenting = useStore((state) => state.presenting);
  const isEmbedded = useStore((state) => state.embedded);
  // A disabled button would lose the keyboard's focus, so these are only marked as such.
  return (
    <div className="transport" role="group" aria-label="Stepping">
      <div className="moves">
        <Button icon={SkipBack} label="Go to start" aria-disabled={atStart} onClick={byHand(goToStart)} />
        <Button
          icon={ChevronLeft}
          label="Previous step"
          aria-disabled={atStart}
          onClick={byHand(() => stepBy(-1))}
        />
        <Button look="primary" className="next" aria-disabled={atEnd} onClick={byHand(() => stepBy(1))}>
          Next step <ChevronRight aria-hidden />
        </Button>
        <Button icon={SkipForward} label="Go to end" aria-disabled={atEnd} onClick={byHand(goToEnd)} />
        <Button className="play" icon={isPlaying ? Pause : Play} disabled={!canPlay} onClick={togglePlay}>
          <span>{isPlaying ? 'Pause' : 'Play'}</span>
        </Button>
        <Menu
          trigger={
            <Button className="speed" disabled={!canPlay} aria-label={`Speed: ${speed}×`} title="Speed">
              {speed}×
            </Button>
          }
        >
          {SPEEDS.map((choice) => (
            <MenuItem
              key={choice}
              name={`${choice}×`}
              chosen={choice === speed}
              onSelect={() => setSpeed(choice)}
            />
          ))}
        </Menu>
      </div>
      {children}
      {last}
      {isPresenting && <Button icon={X} label="Stop presenting" onClick={stopPresenting} />}
      {isEmbedded && <Button icon={ExternalLink} label="Open in Starfold" onClick={openWhole} />}
    </div>
  );
}
