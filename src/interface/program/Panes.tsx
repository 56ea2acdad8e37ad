import { CircleAlert, CircleCheck, CircleHelp, CircleX } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { counted } from '../../engine/common/wording';
import { useApp, useStore } from '../common/hooks';
import { Doubts } from '../reading/Doubts';
import type { Inquiry } from '../../state/store/program/state';
import { Button, Segmented } from '../common/controls';
import { Fault, Paragraph } from '../common/Told';
import { ProgramActions } from '../../state/store/program/actions';
import type { Tab } from '../../state/saved/session';

const ICONS = { right: CircleCheck, flawed: CircleAlert, wrong: CircleX, unsure: CircleHelp };

export type Tone = keyof typeof ICONS;

const TAB_NAMES: Record<Tab, string> = {
  program: 'Program',
  log: 'Log',
  output: 'Saved output',
  class: 'Class',
};

/** The tabs of My job, and after them the open tab's tools. */
export function TabBar({ children }: { children?: ReactNode }): ReactElement {
  const { screen } = useApp();
  const tab = useStore((state) => state.tab);
  return (
    <div className="row program-head">
      <Segmented label="What you have" names={TAB_NAMES} value={tab} onChange={screen.showTab} />
      {children}
    </div>
  );
}

interface InputProps {
  tools?: ReactNode;
  /** Leads up to the open graph's name. */
  graphIs?: ReactNode;
  children: ReactNode;
}

/** Where the user brings their job. Its foot names the graph, since every answer is about that graph. */
export function InputPane({
  tools,
  graphIs = 'Your job must have read',
  children,
}: InputProps): ReactElement {
  const graph = useStore((state) => state.graph);
  return (
    <section className="panel column program-input" aria-label="Your job">
      <TabBar>{tools}</TabBar>
      {children}
      {graph && (
        <p className="muted program-foot">
          {graphIs} the open graph: <b>{graph.name}</b>, {counted(graph.nodes, 'node')}.
        </p>
      )}
    </section>
  );
}

export function VerdictPane({ children }: { children: ReactNode }): ReactElement {
  return (
    <section className="panel card scroller program-verdict" aria-label="Verdict" tabIndex={0}>
      <Doubts />
      {children}
    </section>
  );
}

export function Headline({ tone, title, text }: { tone: Tone; title: string; text: string }): ReactElement {
  const Icon = ICONS[tone];
  return (
    <div className={`well led headline ${tone}`} role="status">
      <Icon aria-hidden />
      <h2>{title}</h2>
      <Paragraph text={text} />
    </div>
  );
}

/** What the pane will hold, before it holds anything. */
export function Promises({ title, items }: { title: string; items: string[] }): ReactElement {
  return (
    <>
      <h2>{title}</h2>
      <ul className="stack notes">
        {items.map((item) => (
          <li key={item}>{item}</li>
        ))}
      </ul>
    </>
  );
}

interface Props<Answer> {
  inquiry?: Inquiry<Answer>;
  /** What to show until something is asked about the open graph. */
  before: ReactNode;
  onCancel: () => void;
  children: (answer: Answer) => ReactNode;
}

export function Inquiring<Answer>({ inquiry, before, onCancel, children }: Props<Answer>): ReactElement {
  const graph = useStore((state) => state.graph);
  if (!inquiry || inquiry.graph.ask !== graph?.ask) return <VerdictPane>{before}</VerdictPane>;
  const { answer, fault, share } = inquiry;
  return (
    <VerdictPane>
      {answer && children(answer)}
      <Fault text={fault} />
      {!answer && !fault && (
        <div className="row late">
          <progress aria-label="Algorithms tried" value={share} />
          <Button text="Cancel" onClick={onCancel} />
        </div>
      )}
    </VerdictPane>
  );
}

export function useProgram(): ProgramActions {
  return useApp().program.actions(ProgramActions);
}
