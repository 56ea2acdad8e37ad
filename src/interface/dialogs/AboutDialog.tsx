import type { ReactElement } from 'react';
import { algorithmNamed } from '../../engine/algorithms';
import { exampleNamed } from '../../engine/graph/examples';
import { Button } from '../common/controls';
import { Dialog } from '../common/Dialog';
import { useApp, useStore } from '../common/hooks';
import './dialogs.css';

export default function AboutDialog(): ReactElement {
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
      <div>
        <Button text={`Open “${exampleNamed(example).title}”`} onClick={showExample} />
      </div>
    </Dialog>
  );
}
