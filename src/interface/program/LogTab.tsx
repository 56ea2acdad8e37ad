import type { ReactElement } from 'react';
import type { FiguresVerdict } from '../../engine/analysis/diagnosis/figures';
import { counted } from '../../engine/common/wording';
import { Button, FileButton } from '../common/controls';
import { useApp, useStore } from '../common/hooks';
import { FittingRun } from './findings';
import { Headline, InputPane, Inquiring, Promises, useProgram } from './Panes';

const PLACEHOLDER =
  'Paste what your job printed:\n\nIteration 1: 4 new pairs\nIteration 2: 9 new pairs\n…\n\nor type its counters: 4, 9, 4, 0\nor just its number of iterations: 4';

const PROMISES = [
  'Which algorithm prints these numbers on the open graph.',
  'Whether ids were compared as text, or repeated edges were left in.',
  'Whether the counter is never reset, or Spark counted twice.',
];

function Verdict({ verdict }: { verdict: FiguresVerdict }): ReactElement {
  const { screen } = useApp();
  const { read, headline, matches, nearest, advice } = verdict;
  const figures = read.counts?.join(', ') ?? counted(read.iterations ?? 0, 'iteration');
  const tone =
    matches.length === 0 ? 'wrong' : advice ? 'unsure' : matches[0].reading === 'exact' ? 'right' : 'flawed';
  return (
    <>
      <Headline
        tone={tone}
        title={headline}
        text={[`Read from your log: ${figures}.`, ...(read.notes ?? [])].join(' ')}
      />
      {advice && (
        <p>
          {advice} <Button look="link" text="Run the program" onClick={() => screen.showTab('program')} />
        </p>
      )}
      <ol className="findings">
        {nearest && <FittingRun lead="Nearest" finding={nearest} />}
        {matches.map((match, place) => (
          <FittingRun
            key={place}
            lead={matches.length === 1 ? 'It fits' : place === 0 ? 'Likeliest' : 'Or else'}
            finding={match}
          />
        ))}
      </ol>
    </>
  );
}

export function LogTab(): ReactElement {
  const { evidence } = useProgram();
  const log = useStore((state) => state.log?.text ?? '');
  const inquiry = useStore((state) => state.logInquiry);
  const tools = (
    <>
      <FileButton label="Log file" className="outlined push" kind="log" />
      <Button look="primary" text="Explain" onClick={evidence.explainLog} />
    </>
  );
  return (
    <>
      <InputPane tools={tools}>
        <textarea
          aria-label="Your job’s log"
          spellCheck={false}
          placeholder={PLACEHOLDER}
          value={log}
          onChange={({ target }) => evidence.setLog(target.value)}
          onKeyDown={({ key, ctrlKey, metaKey }) =>
            key === 'Enter' && (ctrlKey || metaKey) && void evidence.explainLog()
          }
        />
      </InputPane>
      <Inquiring
        inquiry={inquiry}
        before={<Promises title="From a log, Starfold can tell" items={PROMISES} />}
        onCancel={() => evidence.cancel('logInquiry')}
      >
        {(verdict) => <Verdict verdict={verdict} />}
      </Inquiring>
    </>
  );
}
