import { Download, Printer } from 'lucide-react';
import { useCallback, useRef, useState, type ReactElement } from 'react';
import { stageTitle } from '../../steps/metrics';
import { Button } from '../common/Button';
import { Dialog } from '../common/Dialog';
import { Select } from '../common/Field';
import { save } from '../common/save';
import { useAnswer } from '../common/use-answer';
import { useApp, useStore } from '../common/use-app';
import { worksheetFor } from '../export/worksheet';
import './dialogs.css';

export default function WorksheetDialog(): ReactElement {
  const app = useApp();
  const run = useStore((state) => state.run);
  const choices = (run?.stages ?? []).flatMap((stage, index) =>
    stage.iteration ? [[index, stageTitle(stage)] as const] : [],
  );
  const present = app.state.getState().step?.frame.cursor.stage;
  const [stage, setStage] = useState<number | undefined>(
    (choices.find(([index]) => index === present) ?? choices[0])?.[0],
  );
  const {
    value: html,
    fault,
    waiting,
  } = useAnswer(
    useCallback(
      () => (run && stage !== undefined ? worksheetFor(app.state.getState(), run, stage) : undefined),
      [app, run, stage],
    ),
  );
  const sheet = useRef<HTMLIFrameElement>(null);
  return (
    <Dialog title="Worksheet and answer key" wide>
      {stage === undefined ? (
        <p>This run has no iteration to work through.</p>
      ) : (
        <div className="copy-row">
          <Select label="Iteration to work by hand" choices={choices} value={stage} onChange={setStage} />
          <Button
            look="outlined"
            icon={Download}
            disabled={!html || waiting}
            onClick={() => html && save(app, html, 'worksheet.html')}
          >
            HTML
          </Button>
          <Button
            look="primary"
            icon={Printer}
            disabled={!html || waiting}
            onClick={() => sheet.current?.contentWindow?.print()}
          >
            Print
          </Button>
        </div>
      )}
      {fault && <p className="fault">{fault}</p>}
      {html && <iframe ref={sheet} className="paper" title="The worksheet" srcDoc={html} />}
    </Dialog>
  );
}
