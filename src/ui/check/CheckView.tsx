import { X } from 'lucide-react';
import { useCallback, useState, type FormEvent, type ReactElement } from 'react';
import { useStore as useOwnStore } from 'zustand';
import { readLog } from '../../analysis/diagnosis/log';
import { InputError } from '../../graph/input-error';
import type { App } from '../../store/app';
import { Button } from '../common/Button';
import { Field } from '../common/Field';
import { FileButton } from '../common/FileButton';
import { Scroller } from '../common/Scroller';
import { useAnswer } from '../common/use-answer';
import { useApp, useStore } from '../common/use-app';
import { sizeOf } from '../graph/Summary';
import { figuresIn } from './figures-in';
import { FiguresFindings, OutputFindings } from './Findings';
import './check.css';

const PLACEHOLDER =
  'Iteration 1: 4 new pairs\nIteration 2: 9 new pairs\n…\n\nor 4, 9, 4, 0\nor just the number of iterations';

async function check(app: App, signal: AbortSignal, onProgress: (share: number) => void): Promise<void> {
  const { graph, settings } = app.state.getState();
  if (!graph) return;
  const given = app.program.check.getState();
  const figures = figuresIn(given);
  if (!figures && given.outputs.length === 0)
    throw new InputError('Give your job’s counters, its number of iterations, or its output file.');
  const output =
    given.outputs.length > 0
      ? await graph.ask('check.output', { files: given.outputs, idOrder: settings.idOrder }, { signal })
      : undefined;
  const verdict = figures && (await graph.ask('check.figures', figures, { signal, onProgress }));
  if (app.program.check.getState() === given)
    app.program.check.setState({ result: { graph, figures: verdict, output } });
}

function Causes(): ReactElement {
  return (
    <section className="panel card causes" aria-label="What Check looks for">
      <h2>What Check looks for</h2>
      <p>
        It runs each algorithm, with each set of options, on the open graph, and tells you which print your
        numbers. The usual causes of odd figures:
      </p>
      <ul>
        <li>Ids compared as text, where 10 comes before 9.</li>
        <li>Repeated or reversed edges left in the input.</li>
        <li>A last iteration that is run but not counted.</li>
        <li>A counter that is never reset.</li>
        <li>Label propagation taken for CCF.</li>
      </ul>
    </section>
  );
}

export default function CheckView(): ReactElement | null {
  const app = useApp();
  const { notices } = app;
  const graph = useStore((state) => state.graph);
  const run = useStore((state) => state.run);
  const { log, notes = [], counts, iterations, outputs, result } = useOwnStore(app.program.check);
  const { changeCheck } = app.program;
  const setLog = (text: string): void => {
    const read = readLog(text);
    changeCheck({
      log: text,
      notes: read.notes,
      counts: read.counts?.join(', ') ?? '',
      iterations: String(read.iterations ?? ''),
    });
  };
  const [asked, setAsked] = useState<{ graph: unknown }>();
  const [share, setShare] = useState(0);
  const isAsked = asked !== undefined && asked.graph === graph;
  const { waiting, fault } = useAnswer(
    useCallback(
      (signal) => (asked && isAsked ? check(app, signal, setShare) : undefined),
      [app, asked, isAsked],
    ),
  );
  if (!graph || !run) return null;
  const shown = result?.graph === graph ? result : undefined;
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    setShare(0);
    changeCheck({});
    setAsked({ graph });
  };
  return (
    <Scroller label="Check" className="view check-view">
      <form className="panel card" aria-label="Your job" onSubmit={submit}>
        <h2>Explain your job’s numbers</h2>
        <p className="muted">
          Open the file that your job read. The open graph is <b>{graph.name}</b>: {sizeOf(graph, run)}.
        </p>
        <Field label="Your job’s log">
          <textarea
            rows={8}
            spellCheck={false}
            placeholder={PLACEHOLDER}
            value={log}
            onChange={({ target }) => setLog(target.value)}
          />
        </Field>
        <div className="check-figures">
          <Field label="Counter in each iteration">
            <input
              type="text"
              value={counts}
              onChange={({ target }) => changeCheck({ counts: target.value, iterations: '' })}
            />
          </Field>
          <Field label="or iterations">
            <input
              type="text"
              inputMode="numeric"
              value={iterations}
              onChange={({ target }) => changeCheck({ iterations: target.value, counts: '' })}
            />
          </Field>
        </div>
        <small role="status">
          {log && !counts && !iterations
            ? 'No figures were found in this log. Type them above.'
            : 'These are read from the log. Correct them if they are wrong.'}{' '}
          <b>{notes.join(' ')}</b>
        </small>
        <div className="row">
          <FileButton
            label="Log file"
            onFiles={([file]) => graph.ask('check.textOf', file).then(setLog, notices.error)}
          />
          <FileButton label="Output file" multiple onFiles={(files) => changeCheck({ outputs: files })} />
          {outputs.length > 0 && (
            <>
              <span className="clip output-name">{outputs.map(({ name }) => name).join(', ')}</span>
              <Button icon={X} label="Remove the output file" onClick={() => changeCheck({ outputs: [] })} />
            </>
          )}
        </div>
        <small>
          An output file has a node and its label on each line. Choose all of Spark’s part files at once.
        </small>
        <div className="row">
          <Button type="submit" look="primary">
            Explain
          </Button>
          {isAsked && waiting && (
            <div className="row late">
              <progress aria-label="Candidates tried" value={share} />
              <Button look="outlined" onClick={() => setAsked(undefined)}>
                Cancel
              </Button>
            </div>
          )}
        </div>
        {fault && !waiting && (
          <p className="fault" role="alert">
            {fault}
          </p>
        )}
      </form>
      <div className="check-results" aria-live="polite">
        {shown?.figures && <FiguresFindings verdict={shown.figures} />}
        {shown?.output && <OutputFindings check={shown.output} />}
        {!shown && <Causes />}
      </div>
    </Scroller>
  );
}
