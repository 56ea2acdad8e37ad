import { Fragment, type ReactElement, type ReactNode } from 'react';
import { algorithmNamed } from '../../engine/algorithms';
import { exampleNamed } from '../../engine/graph/examples';
import { Button } from '../common/controls';
import { Dialog } from '../common/Dialog';
import { useApp, useStore } from '../common/hooks';
import { GLOSSARY } from '../../state/teaching/glossary';
import './dialogs.css';

export function AboutDialog(): ReactElement {
  const { screen, sources } = useApp();
  const { title, idea, about, source, example } = algorithmNamed(
    useStore((state) => state.settings.algorithm),
  );
  const showExample = (): void => {
    screen.closeDialog();
    void sources.open({ example });
  };
  return (
    <Dialog title={`About ${title}`}>
      <p>
        <b>{idea}</b> {about}
      </p>
      <p className="muted">Source: {source}.</p>
      <Button className="start" text={`Open “${exampleNamed(example).title}”`} onClick={showExample} />
    </Dialog>
  );
}

function Definitions({ rows }: { rows: [term: ReactNode, meaning: string][] }): ReactElement {
  return (
    <dl className="key-list">
      {rows.map(([term, meaning]) => (
        <Fragment key={meaning}>
          <dt>{term}</dt>
          <dd>{meaning}</dd>
        </Fragment>
      ))}
    </dl>
  );
}

export function GlossaryDialog(): ReactElement {
  return (
    <Dialog title="Glossary" wide>
      <Definitions rows={Object.values(GLOSSARY).map(({ name, meaning }) => [<b>{name}</b>, meaning])} />
    </Dialog>
  );
}

const KEYS: [keys: string[], does: string][] = [
  [['→', 'Page Down'], 'Next step'],
  [['←', 'Page Up'], 'Previous step'],
  [['Space'], 'Play or pause'],
  [['Home', 'End'], 'Go to start, or to end'],
  [['1', '2', '3', '4'], 'Step by iteration, job, key or line'],
  [['Ctrl+Z', 'Ctrl+Y'], 'Undo or redo, in the editor'],
  [['Delete'], 'Delete the chosen node or edge, in the editor'],
  [['.', 'B'], 'Blank the screen, while presenting'],
  [['F5'], 'Present again, once you have presented'],
  [['Esc'], 'Close, or stop presenting'],
  [['?'], 'This list'],
];

export function ShortcutsDialog(): ReactElement {
  return (
    <Dialog title="Keyboard shortcuts">
      <Definitions rows={KEYS.map(([keys, does]) => [keys.map((key) => <kbd key={key}>{key}</kbd>), does])} />
    </Dialog>
  );
}
