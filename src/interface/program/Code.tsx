import { defaultKeymap, history, historyKeymap, indentWithTab } from '@codemirror/commands';
import { pythonLanguage } from '@codemirror/lang-python';
import {
  bracketMatching,
  HighlightStyle,
  indentOnInput,
  indentUnit,
  syntaxHighlighting,
} from '@codemirror/language';
import { EditorState, StateEffect, StateField, type Extension } from '@codemirror/state';
import { Decoration, EditorView, keymap, lineNumbers, type DecorationSet } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { useEffect, useEffectEvent, useImperativeHandle, useRef, type ReactElement, type Ref } from 'react';
import './code.css';

export interface LineMark {
  line: number;
  look: 'running' | 'within' | 'ran' | 'fault';
}

interface Editing {
  onChange(source: string): void;
  onRun(): void;
}

// Colours mean keys, minimums and emitted pairs elsewhere, so code is told apart by weight alone.
const HIGHLIGHTS = HighlightStyle.define([
  { tag: [tags.keyword, tags.function(tags.definition(tags.variableName))], fontWeight: '700' },
  { tag: tags.comment, color: 'var(--muted)', fontStyle: 'italic' },
  { tag: tags.string, color: 'var(--muted)' },
]);

const setMarks = StateEffect.define<DecorationSet>();

/** Marks follow their lines as the text is edited. */
const marksField = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (marks, { changes, effects }) =>
    effects.find((effect) => effect.is(setMarks))?.value ?? marks.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

function editable({ onChange, onRun }: Editing): Extension {
  return [
    history(),
    indentOnInput(),
    bracketMatching(),
    indentUnit.of('    '),
    keymap.of([
      { key: 'Mod-Enter', run: () => (onRun(), true) },
      indentWithTab,
      ...defaultKeymap,
      ...historyKeymap,
    ]),
    EditorView.updateListener.of(({ docChanged, state }) => docChanged && onChange(state.doc.toString())),
  ];
}

/** The change can be undone like any other. */
function setSource(view: EditorView, source: string): void {
  const { state } = view;
  if (state.toText(source).eq(state.doc)) return;
  const changes = { from: 0, to: state.doc.length, insert: source };
  view.dispatch({ changes, selection: { anchor: 0 }, scrollIntoView: true });
}

function mark(view: EditorView, marks: LineMark[]): void {
  const { doc } = view.state;
  const present = marks.filter(({ line }) => line >= 1 && line <= doc.lines);
  const ranges = present.map(({ line, look }) => {
    const attributes = look === 'running' ? { 'aria-current': 'step' } : undefined;
    return Decoration.line({ class: `line-${look}`, attributes }).range(doc.line(line).from);
  });
  view.dispatch({ effects: setMarks.of(Decoration.set(ranges, true)) });
  if (present.length > 0) reveal(view, doc.line(present[0].line).from);
}

/** Scrolls the editor alone, and only if the place is out of sight, so that stepping keeps the code still. */
function reveal(view: EditorView, place: number): void {
  view.requestMeasure({
    read: () => view.lineBlockAt(place),
    write({ top, bottom }) {
      const { scrollTop, clientHeight } = view.scrollDOM;
      if (top < scrollTop || bottom + view.defaultLineHeight > scrollTop + clientHeight)
        view.scrollDOM.scrollTop = (top + bottom - clientHeight) / 2;
    },
  });
}

/** Puts the cursor at the end of the line, ready for typing. */
function focusLine(view: EditorView, line: number): void {
  const { doc } = view.state;
  const { to } = doc.line(Math.max(1, Math.min(line, doc.lines)));
  view.dispatch({ selection: { anchor: to }, effects: EditorView.scrollIntoView(to, { y: 'center' }) });
  view.focus();
}

interface Props extends Partial<Editing> {
  label: string;
  source: string;
  /** The first is brought into sight whenever the list is replaced. */
  marks: LineMark[];
  /** Gets a way to put the cursor on a line. */
  ref?: Ref<(line: number) => void>;
}

/** Python source. It can be edited if `onChange` is given. */
export default function Code({ label, source, marks, onChange, onRun, ref }: Props): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const isEditable = onChange !== undefined;
  const change = useEffectEvent((text: string) => onChange?.(text));
  const run = useEffectEvent(() => onRun?.());
  const firstSource = useEffectEvent(() => source);
  useImperativeHandle(ref, () => (line) => view.current && focusLine(view.current, line), []);
  useEffect(() => {
    const editing = { onChange: (text: string) => change(text), onRun: () => run() };
    const extensions = [
      lineNumbers(),
      pythonLanguage,
      syntaxHighlighting(HIGHLIGHTS),
      marksField,
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
      isEditable ? editable(editing) : [EditorView.editable.of(false), EditorState.readOnly.of(true)],
    ];
    const made = (view.current = new EditorView({
      parent: host.current ?? undefined,
      doc: firstSource(),
      extensions,
    }));
    return () => made.destroy();
  }, [label, isEditable]);
  useEffect(() => void (view.current && setSource(view.current, source)), [source]);
  useEffect(() => void (view.current && mark(view.current, marks)), [marks]);
  return <div className="fill code" ref={host} />;
}
