import type { ReactElement } from 'react';
import { algorithmNamed } from '../../algorithms';
import { exampleNamed } from '../../graph/examples';
import { stageMetrics } from '../../steps/metrics';
import { Button } from '../common/Button';
import { Dialog } from '../common/Dialog';
import { useApp, useStore } from '../common/use-app';
import './dialogs.css';

export default function AboutDialog(): ReactElement {
  const { screen, sources } = useApp();
  const { title, idea, about, source, example } = algorithmNamed(
    useStore((state) => state.settings.algorithm),
  );
  const stage = useStore((state) => state.run?.stages[state.step?.frame.cursor.stage ?? 0]);
  const showExample = (): void => {
    screen.closeDialog();
    void sources.open({ example });
  };
  return (
    <Dialog title={`About ${title}`}>
      <p>
        <b>{idea}</b> {about}
      </p>
      <p>
        A job has three phases. <b>Map</b> turns each input pair into (key, value) pairs, the <b>shuffle</b>{' '}
        gathers the values of each key, and one <b>reducer</b> for each key emits the job’s output.
      </p>
      {stage && (
        <dl className="key-list">
          {stageMetrics(stage).flatMap(({ id, label, meaning }) => [
            <dt key={id}>{label}</dt>,
            <dd key={`${id} meaning`} className="muted">
              {meaning}
            </dd>,
          ])}
        </dl>
      )}
      <p className="muted">Source: {source}.</p>
      <div>
        <Button look="outlined" onClick={showExample}>
          Open “{exampleNamed(example).title}”
        </Button>
      </div>
    </Dialog>
  );
}
