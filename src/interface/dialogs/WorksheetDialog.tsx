import { Download, Printer } from 'lucide-react';
import { useRef, useState, type ReactElement } from 'react';
import { PROGRAM } from '../../engine/algorithms';
import { iterationsOf } from '../../engine/algorithms/stages';
import { describeSettings } from '../../engine/algorithms/settings';
import { stageTitle } from '../../engine/steps/metrics';
import { subjectOf } from '../../state/store/subject';
import { Button, Input, Segmented, Select } from '../common/controls';
import { Dialog } from '../common/Dialog';
import { Fault } from '../common/Told';
import { save } from '../common/save';
import { useAnswer, useApp, useStore } from '../common/hooks';
import './dialogs.css';

const FILES = { sheet: 'Worksheet', key: 'Answer key' };
const VARIANTS = [1, 2, 3, 4, 5, 6, 8, 10, 20, 30, 40].map((count) => [count, count] as const);
const WHOLE_RUN = 0;

export default function WorksheetDialog(): ReactElement {
  const app = useApp();
  const left = useStore((state) => state.run);
  const right = useStore((state) => subjectOf(state).runs.at(1));
  const [side, setSide] = useState(0);
  const run = side === 0 ? left : right;
  const choices = iterationsOf(run?.stages ?? []).map((each, i) => [i + 1, stageTitle(each)] as const);
  const [wanted, setWanted] = useState(() => {
    const { compared, step } = app.state.getState();
    return (right ? compared : step && left?.stages[step.frame.cursor.stage]?.iteration) || 1;
  });
  // The two sides may differ in length.
  const iteration = Math.min(wanted, choices.length);
  const [typedTitle, setTitle] = useState('');
  const usualTitle = useStore(({ graph }) => `Connected components: ${graph?.name}`);
  const title = typedTitle.trim() || usualTitle;
  const [variants, setVariants] = useState(1);
  const [typedSeed, setSeed] = useState('1');
  const seed = Number(typedSeed);
  const [file, setFile] = useState<keyof typeof FILES>('sheet');
  const { value, fault, waiting } = useAnswer(
    (signal) => {
      const { positions, replayed } = app.state.getState();
      const source =
        run?.settings.algorithm === PROGRAM ? replayed?.judged.listing?.program.source : undefined;
      const order = { title, iteration: iteration || undefined, variants, seed, positions, source };
      return run?.ask('export.worksheet', order, { signal });
    },
    [app, run, title, iteration, variants, seed],
  );
  const html = value?.[file];
  const paper = useRef<HTMLIFrameElement>(null);
  const about = [
    run ? describeSettings(run.settings) : '',
    iteration === WHOLE_RUN ? 'whole run' : `iteration ${iteration}`,
    variants > 1 ? `seed ${seed}` : '',
  ];
  const isReady = html !== undefined && !waiting;
  return (
    <Dialog title="Worksheet and answer key" wide>
      <div className="fields">
        <Input
          label="Title"
          className="field long"
          placeholder={usualTitle}
          value={typedTitle}
          onChange={setTitle}
        />
        {left && right && (
          <Select
            label="Algorithm"
            choices={[left, right].map(({ settings }, place) => [place, describeSettings(settings)])}
            value={side}
            onChange={setSide}
          />
        )}
        <Select
          label="To work by hand"
          choices={[[WHOLE_RUN, 'The whole run'], ...choices]}
          value={iteration}
          onChange={setWanted}
        />
        <Select label="Variants" choices={VARIANTS} value={variants} onChange={setVariants} />
        {variants > 1 && (
          <Input
            label="Seed"
            inputMode="numeric"
            maxLength={9}
            value={typedSeed}
            onChange={(typed) => setSeed(typed.replace(/\D/g, ''))}
          />
        )}
      </div>
      <div className="row">
        <Segmented label="File" names={FILES} value={file} onChange={setFile} />
        <span className="row push">
          <Button
            icon={Download}
            text="HTML"
            disabled={!isReady}
            onClick={() => html && save(app, html, file === 'key' ? 'key.html' : 'worksheet.html', about)}
          />
          <Button
            look="primary"
            icon={Printer}
            text="Print"
            disabled={!isReady}
            onClick={() => paper.current?.contentWindow?.print()}
          />
        </span>
      </div>
      <Fault text={fault} />
      {html && <iframe ref={paper} className="framed paper" title={FILES[file]} srcDoc={html} />}
    </Dialog>
  );
}
