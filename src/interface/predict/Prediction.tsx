import { useEffect, useRef, useState, type ReactElement } from 'react';
import type { Frame } from '../../engine/steps/frame';
import type { Part } from '../../engine/steps/question';
import { partAsked } from '../../state/store/predictions';
import { Button } from '../common/controls';
import { useApp, useStore } from '../common/hooks';
import { Phrases } from '../glossary/Term';
import { Verdict } from './Verdict';

/** Takes the focus as it appears, so that Tab leads straight to the choices. */
function Choices({ part: { prompt, choices, none }, isCode }: { part: Part; isCode: boolean }): ReactElement {
  const { predictions } = useApp();
  const [chosen, setChosen] = useState<number[]>([]);
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    box.current?.focus({ preventScroll: true });
    // The question comes last, so it stays in sight where the choices overflow.
    for (const shown of [box.current, box.current?.previousElementSibling])
      shown?.scrollIntoView({ block: 'nearest' });
  }, []);
  const toggle = (place: number): void =>
    setChosen(chosen.includes(place) ? chosen.filter((other) => other !== place) : [...chosen, place]);
  return (
    <div className="row choices" ref={box} role="group" aria-label={prompt} tabIndex={-1}>
      {choices.map(({ text }, place) => (
        <Button
          key={place}
          text={text}
          translate={isCode ? 'no' : undefined}
          aria-pressed={none ? chosen.includes(place) : undefined}
          onClick={() => (none ? toggle(place) : predictions.answer([place]))}
        />
      ))}
      {none ? (
        <Button
          className="submit"
          text={chosen.length === 0 ? none : 'Check these'}
          onClick={() => predictions.answer(chosen)}
        />
      ) : (
        <span className="muted">Or go on to see the answer.</span>
      )}
    </div>
  );
}

export default function Prediction({ frame }: { frame: Frame }): ReactElement | undefined {
  const part = useStore(partAsked);
  const { cursor, sentence } = frame;
  return (
    part && (
      <div className="prediction">
        <Verdict />
        <p className="sentence">
          <Phrases phrases={sentence} /> <b>{part.prompt}</b>
        </p>
        <Choices key={JSON.stringify([cursor, part.prompt])} part={part} isCode={cursor.phase === 'reduce'} />
      </div>
    )
  );
}
