import { Redo2, Shuffle, Undo2 } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { algorithmNamed } from '../../engine/algorithms';
import { iterationsOf } from '../../engine/algorithms/stages';
import { MARKED_LINES } from '../../reading/reading';
import { counted } from '../../engine/common/wording';
import type { Draft, RunState } from '../../state/store/state';
import { Button } from '../common/controls';
import { useApp, useStore } from '../common/hooks';
import { Told } from '../common/Told';
import { RoleTag } from './RoleTag';
import './editor.css';

const LINE_HEIGHT = 22;
const LINES_NUMBERED = 70;
const PLACEHOLDER =
  'One edge a line:\nA B\nB C\n\nOne id alone is a lone node.\n\nOr paste a graph from a book,\na slide or a program.';

interface GutterProps {
  text: string;
  faults: number[];
  scrolled: number;
}

/** Each line's number, its fault or what it was read as, for the lines in view only. */
function Gutter({ text, faults, scrolled }: GutterProps): ReactElement {
  const graph = useStore((state) => state.graph);
  // The graph lags behind the keys, so only lines that are still as they were read keep their marks.
  const read = graph && 'text' in graph.source ? graph.source.text.split('\n', MARKED_LINES) : [];
  const marks = graph?.reading?.marks;
  const first = Math.floor(scrolled / LINE_HEIGHT) + 1;
  const lines = text.split('\n').slice(first - 1, first - 1 + LINES_NUMBERED);
  return (
    <div className="muted gutter" aria-hidden style={{ translate: `0 ${-(scrolled % LINE_HEIGHT)}px` }}>
      {lines.map((content, i) => {
        const line = first + i;
        const mark = marks?.get(line);
        const isRead = content === read[line - 1] && (mark || (marks?.size && content.trim() !== ''));
        const isFaulty = faults.includes(line);
        return (
          <div key={i} className={isFaulty ? 'bar faulty' : 'bar'}>
            <span className="number">{line}</span>
            {isRead && !isFaulty ? <RoleTag mark={mark} /> : null}
          </div>
        );
      })}
    </div>
  );
}

export default function EditorPanel({ edited, run }: { edited: Draft; run: RunState }): ReactElement {
  const { editor, nodes } = useApp();
  const { edits, fault, remark } = edited;
  const { text } = edits.present;
  const [scrolled, setScrolled] = useState(0);
  const isPredicting = useStore((state) => state.predicting);
  const iterations = run.ending?.kind === 'done' ? iterationsOf(run.stages).length : 0;
  const cost =
    iterations > 0 && text && !isPredicting
      ? `${algorithmNamed(run.settings.algorithm).title} takes ${counted(iterations, 'iteration')} on this graph.`
      : '';
  const status = fault
    ? `${fault.message} The graph stays as it was.`
    : [cost, remark].filter(Boolean).join(' ');
  return (
    <section className="panel column fill editor" aria-label="Editor">
      <div className="row">
        <h2>Edges</h2>
        <Button
          className="push"
          icon={Undo2}
          label="Undo"
          aria-disabled={edits.past.length === 0}
          onClick={editor.undo}
        />
        <Button icon={Redo2} label="Redo" aria-disabled={edits.future.length === 0} onClick={editor.redo} />
        <Button
          icon={Shuffle}
          text="Shuffle ids"
          title="Deal the same ids out again, and see how the run changes"
          onClick={nodes.shuffleIds}
        />
        <Button text="Clear" onClick={editor.clear} />
        <Button look="primary" text="Done" onClick={editor.toggle} />
      </div>
      <div className="fill text-box" style={{ lineHeight: `${LINE_HEIGHT}px` }}>
        <Gutter text={text} faults={fault?.lines ?? []} scrolled={scrolled} />
        <textarea
          aria-label="Edge list"
          aria-invalid={fault !== undefined}
          placeholder={PLACEHOLDER}
          // Edit was pressed by keyboard if it shows a ring. After a tap, a phone's keyboard would cover the graph.
          autoFocus={text === '' || document.activeElement?.matches(':focus-visible')}
          wrap="off"
          spellCheck={false}
          autoCapitalize="off"
          value={text}
          onChange={({ target }) => editor.type(target.value)}
          onScroll={({ currentTarget }) => setScrolled(currentTarget.scrollTop)}
        />
      </div>
      <p className={fault ? 'fault' : 'muted'} role="status">
        <Told text={status} />
      </p>
    </section>
  );
}
