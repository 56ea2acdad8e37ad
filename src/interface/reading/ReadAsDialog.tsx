import { useEffect, useEffectEvent, useRef, useState, type ReactElement } from 'react';
import { counted, formatNumber, shorten } from '../../engine/common/wording';
import { withChoice } from '../../reading/doubt';
import type { Option } from '../../reading/options';
import type { ReadAs } from '../../reading/reading';
import { InputError } from '../../engine/graph/input-error';
import { isSameReading } from '../../state/saved/read-as';
import type { FileSource, TextSource } from '../../state/saved/session';
import { Button } from '../common/controls';
import { Dialog } from '../common/Dialog';
import { useAnswer, useApp, useFields, useStore } from '../common/hooks';
import { sizeOf } from '../graph/Summary';
import { Paragraph, Told } from '../common/Told';
import { Question } from './Doubts';
import { LineMender, withText } from './LineMender';
import { ReadingFields } from './ReadingFields';
import { ReadLines } from './ReadLines';
import '../dialogs/dialogs.css';
import './read-as.css';

interface ReadingsProps {
  options: Option[];
  readAs: ReadAs;
  onChange: (readAs: ReadAs) => void;
}

function Readings({ options, readAs, onChange }: ReadingsProps): ReactElement {
  return (
    <div className="row readings" role="group" aria-label="Readings">
      {options.map(({ name, readAs: chosen, nodes, edges }) => (
        <button
          key={name}
          type="button"
          className="framed tile"
          aria-pressed={isSameReading(chosen, readAs)}
          onClick={() => onChange(chosen)}
        >
          <b>{name}</b>
          <span className="muted">{`${counted(nodes, 'node')}, ${counted(edges, 'edge')}`}</span>
        </button>
      ))}
    </div>
  );
}

export default function ReadAsDialog(): ReactElement | null {
  const { notices, screen, sources } = useApp();
  const refused = useStore((state) => state.dialog?.refused);
  const { graph, run } = useFields('graph', 'run');
  const [first] = useState(() => (refused ?? graph?.source) as TextSource | FileSource);
  const [readAs, setReadAs] = useState(first.readAs ?? {});
  const [isOpen, setIsOpen] = useState(!refused);
  const [fault, setFault] = useState<{ text: string; lines: number[] }>();
  const [picked, setPicked] = useState<number>();
  const [typed, setTyped] = useState<{ line: number; text: string }>();
  /** A refusal goes to its line, unless the user has chosen another while the file was read. */
  const hasPicked = useRef(false);
  const reading = isOpen && !fault ? graph?.reading : undefined;

  const read = (next: ReadAs, onRead?: () => void): void => {
    hasPicked.current = false;
    void sources.readAgain(isOpen ? (graph?.source as typeof first) : first, next).then(
      (hasOpened) => {
        setFault(undefined);
        if (!hasOpened) return;
        setIsOpen(true);
        onRead?.();
      },
      async (error) => {
        const lines = error instanceof InputError ? error.lines : [];
        setFault({ text: (await notices.explain(error)).text, lines });
        if (lines.length > 0 && !hasPicked.current) setPicked(lines[0]);
      },
    );
  };
  const pick = (line: number): void => {
    hasPicked.current = true;
    setPicked(line);
  };
  const change = (next: ReadAs, onRead?: () => void): void => {
    setReadAs(next);
    read(next, onRead);
  };
  const choose = (choice: ReadAs): void => change(withChoice(readAs, choice));
  // A refusal's lines are not kept with the file, so it is read once more for them.
  const findFault = useEffectEvent(() => refused && read(readAs));
  useEffect(() => void findFault(), []);

  const ask = graph?.ask;
  const faults = fault?.lines ?? [];
  const doubted = reading?.doubts.flatMap(({ line }) => line ?? []) ?? [];
  const mended = [...(readAs.skip ?? []), ...(readAs.edits ?? [])].map(([line]) => line);
  const wanted = [...faults, ...doubted, ...mended, picked ?? 1].join();
  const { value: lines = [] } = useAnswer(
    (signal) => ask?.('reading.lines', { source: first, wanted: wanted.split(',').map(Number) }, { signal }),
    [ask, first, wanted],
  );
  const { value: options = [] } = useAnswer(
    (signal) => ask?.('reading.options', { ...first, readAs }, { signal }),
    [ask, first, readAs],
  );
  if (!graph || !run) return null;
  // The data may start under many lines of comment.
  const chosen =
    lines.find(({ line }) => line === (picked ?? doubted[0])) ??
    lines.find(({ line }) => reading?.marks.has(line)) ??
    lines.at(0);
  const unused = typed?.line === chosen?.line ? typed?.text : undefined;
  const mend = (next: ReadAs, onRead?: () => void): void => {
    setPicked(chosen?.line);
    setTyped(undefined);
    change(next, onRead);
  };
  const finish = (): void =>
    chosen && unused !== undefined
      ? mend(withText(readAs, chosen, unused), screen.closeDialog)
      : screen.closeDialog();

  return (
    <Dialog title={`Read “${shorten(first.name, 36)}” as`} wide>
      <Paragraph className="fault" role="status" text={fault && `${fault.text} The open graph stays.`} />
      {faults.length > 0 && (
        <Button
          look="primary"
          className="start"
          text={`Read it without line ${formatNumber(faults[0])}`}
          onClick={() => choose({ skip: [[faults[0], faults[0]]] })}
        />
      )}
      <Question doubts={reading?.doubts ?? []} onAnswer={choose} />
      {options.length > (reading ? 1 : 0) && <Readings options={options} readAs={readAs} onChange={change} />}
      {chosen && (
        <>
          <ReadLines
            {...{ lines, reading, doubted, faults }}
            edits={new Map(readAs.edits)}
            chosen={chosen.line}
            onChoose={pick}
          />
          <LineMender
            key={chosen.line}
            chosen={chosen}
            readAs={readAs}
            typed={unused}
            onType={(text) => setTyped({ line: chosen.line, text })}
            onChange={mend}
          />
        </>
      )}
      <ReadingFields readAs={readAs} table={reading?.table} isRefused={!reading} onChange={change} />
      <div role="status">
        {reading && (
          <>
            <p>
              <b>{`${sizeOf(graph, run)}.`}</b> <span>{`Format: ${reading.description}.`}</span>
            </p>
            <ul className="stack notes muted">
              {[...reading.notes, ...run.notes].map((note) => (
                <li key={note}>
                  <Told text={note} />
                </li>
              ))}
            </ul>
          </>
        )}
      </div>
      <div className="row">
        <Button
          text="Undo all choices"
          disabled={isSameReading(readAs, { release: readAs.release })}
          onClick={() => change({ release: readAs.release })}
        />
        <Button look="primary" className="push" text="Done" onClick={finish} />
      </div>
    </Dialog>
  );
}
