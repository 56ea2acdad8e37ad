import type { ReactElement } from 'react';
import { counted, formatNumber, shorten } from '../../engine/common/wording';
import type { SavedOutput } from '../../state/store/program/state';
import type { OutputCheck } from '../../worker/calls/program';
import { Button, FileButton } from '../common/controls';
import { Aside, Table, TableMenu } from '../common/Table';
import { FindingCards, FittingRun, Rounds, RunActions, RunHeadline } from './findings';
import { Headline, InputPane, Inquiring, Promises, useProgram } from './Panes';
import { useFields } from '../common/hooks';
import { Paragraph } from '../common/Told';

const PROMISES = [
  'From the final output: which nodes have a wrong label, or none.',
  'From each round’s output: the first round and key that go wrong. You can then step through your job’s own rounds.',
];

const COLUMNS = ['Node', 'Your label', 'Its component'];

function FinalOutput({ check }: { check: OutputCheck }): ReactElement {
  const { wrong, mislabelledCount, missingCount, unknown, unknownCount, cause, stoppedEarly, lines, notes } =
    check;
  const faults = `${counted(mislabelledCount, 'node')} mislabelled, ${formatNumber(missingCount)} missing`;
  const rowsWith = <Gap,>(gap: Gap): (string | Gap)[][] =>
    wrong.map(({ node, label, expected }) => [node, label ?? gap, expected]);
  return (
    <>
      <Headline
        tone={wrong.length > 0 ? 'wrong' : unknownCount > 0 ? 'flawed' : 'right'}
        title={wrong.length > 0 ? faults : 'Every node is labelled rightly'}
        text={[`Read ${counted(lines, 'line')} of node and label.`, ...notes].join(' ')}
      />
      {unknownCount > 0 && (
        <p>
          Not in the graph: {counted(unknownCount, 'id')}, such as <bdi>{shorten(unknown[0], 40)}</bdi>.
        </p>
      )}
      <Paragraph text={cause} />
      <ul className="findings">
        {stoppedEarly && <FittingRun lead="Stopped early" finding={stoppedEarly} />}
      </ul>
      {wrong.length > 0 && (
        <div className="with-menu">
          <Table className="figures text" header={COLUMNS} rows={rowsWith(<Aside text="missing" />)} />
          <TableMenu name="Wrong labels" sheet={() => ({ header: COLUMNS, rows: rowsWith('') })} />
        </div>
      )}
      {wrong.length < mislabelledCount + missingCount && (
        <p className="muted">These are the first {wrong.length}.</p>
      )}
    </>
  );
}

function Verdict({ output }: { output: SavedOutput }): ReactElement {
  if ('final' in output) return <FinalOutput check={output.final} />;
  const { rounds, notes } = output;
  return (
    <>
      <RunHeadline {...rounds.judgement} />
      <ol className="findings">
        <FindingCards judged={rounds} />
      </ol>
      <RunActions judged={rounds} />
      <Rounds judged={rounds} />
      <p className="muted">{notes.join(' ')}</p>
    </>
  );
}

export function OutputTab(): ReactElement {
  const { evidence } = useProgram();
  const { outputs, outputInquiry: inquiry } = useFields('outputs', 'outputInquiry');
  return (
    <>
      <InputPane>
        <div className="column fill program-welcome">
          <h2>Open what your job saved</h2>
          <p className="muted">
            This works for DataFrame, Scala and Hadoop jobs too. Each line holds a pair, such as a node and
            its label. Give the final output, or one file or folder for each round.
          </p>
          <div className="row">
            <FileButton label="Output files" className="primary" kind="outputs" />
            <FileButton label="Output folder" kind="outputs" takesFolder />
          </div>
          {outputs && (
            <p>
              <span>{`${shorten(outputs.name, 50)}, ${counted(outputs.files.length, 'file')}`}</span>{' '}
              <Button text="Check again" onClick={evidence.explainOutputs} />
            </p>
          )}
        </div>
      </InputPane>
      <Inquiring
        inquiry={inquiry}
        before={<Promises title="From saved output, Starfold can tell" items={PROMISES} />}
        onCancel={() => evidence.cancel('outputInquiry')}
      >
        {(output) => <Verdict output={output} />}
      </Inquiring>
    </>
  );
}
