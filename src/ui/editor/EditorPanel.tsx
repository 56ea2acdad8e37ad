import { Redo2, Shuffle, Undo2 } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { algorithmNamed } from '../../algorithms';
import { iterationsOf } from '../../algorithms/run';
import { counted } from '../../common/wording';
import type { EditorState, RunState } from '../../store/state';
import { Button } from '../common/Button';
import { useApp } from '../common/use-app';
import './editor.css';

const LINE_HEIGHT = 22;
const LINES_NUMBERED = 70;
const PLACEHOLDER = 'One edge a line:\nA B\nB C\n\nOne id alone is a lone node.';

/** Line numbers and fault marks, for the lines in view only. */
function Gutter({
  text,
  faults,
  scrolled,
}: {
  text: string;
  faults: number[];
  scrolled: number;
}): ReactElement {
  const first = Math.floor(scrolled / LINE_HEIGHT) + 1;
  const count = Math.min(LINES_NUMBERED, text.split('\n').length + 1 - first);
  return (
    <div className="gutter" aria-hidden style={{ translate: `0 ${-(scrolled % LINE_HEIGHT)}px` }}>
      {Array.from({ length: Math.max(count, 0) }, (_, i) => (
        <div key={i} className={faults.includes(first + i) ? 'faulty' : undefined}>
          <span>{first + i}</span>
        </div>
      ))}
    </div>
  );
}

export default function EditorPanel({ edited, run }: { edited: EditorState; run: RunState }): ReactElement {
  const { editor, nodes } = useApp();
  const { text, fault, remark, canUndo, canRedo } = edited;
  const [scrolled, setScrolled] = useState(0);
  const iterations = run.ending?.kind === 'done' ? iterationsOf(run.stages).length : 0;
  const cost =
    iterations > 0 && text
      ? `${algorithmNamed(run.settings.algorithm).title} takes ${counted(iterations, 'iteration')} on this graph.`
      : '';
  return (
    <section className="panel editor" aria-label="Editor">
      <div className="row">
        <h2>Edges</h2>
        <Button className="push" icon={Undo2} label="Undo" disabled={!canUndo} onClick={editor.undo} />
        <Button icon={Redo2} label="Redo" disabled={!canRedo} onClick={editor.redo} />
        <Button
          look="outlined"
          icon={Shuffle}
          title="Deal the same ids out again, and see how the run changes"
          onClick={nodes.shuffleIds}
        >
          Shuffle ids
        </Button>
        <Button look="outlined" onClick={editor.clear}>
          Clear
        </Button>
        <Button look="primary" onClick={editor.toggle}>
          Done
        </Button>
      </div>
      <div className="text-box" style={{ lineHeight: `${LINE_HEIGHT}px` }}>
        <Gutter text={text} faults={fault?.lines ?? []} scrolled={scrolled} />
        <textarea
          aria-label="Edge list"
          aria-invalid={fault !== undefined}
          placeholder={PLACEHOLDER}
          wrap="off"
          spellCheck={false}
          autoCapitalize="off"
          value={text}
          onChange={({ target }) => editor.type(target.value)}
          onScroll={({ currentTarget }) => setScrolled(currentTarget.scrollTop)}
        />
      </div>
      <p className={fault ? 'fault' : 'muted'} role="status">
        {fault ? `${fault.message} The graph stays as it was.` : [cost, remark].filter(Boolean).join(' ')}
      </p>
    </section>
  );
}
