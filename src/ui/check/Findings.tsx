import { ArrowRight } from 'lucide-react';
import type { ReactElement } from 'react';
import type { FiguresVerdict, Finding, Match } from '../../analysis/diagnosis/figures';
import { counted, formatNumber, shorten } from '../../common/wording';
import type { OutputCheck } from '../../worker/check-calls';
import { Button } from '../common/Button';
import { Scroller } from '../common/Scroller';
import { useApp } from '../common/use-app';

function StepLink({ finding: { settings, iteration, title } }: { finding: Finding }): ReactElement {
  const { runs } = useApp();
  return (
    <Button
      look="outlined"
      className="push"
      title={`Step through ${title}`}
      onClick={() => void runs.showIteration(settings, iteration)}
    >
      See iteration {formatNumber(iteration)} <ArrowRight aria-hidden />
    </Button>
  );
}

function Found({ lead, finding }: { lead: string; finding: Finding & Partial<Match> }): ReactElement {
  const { title, text, apart, variants = [] } = finding;
  return (
    <li className="finding">
      <div className="row">
        <h3>
          <span className="muted">{lead}</span> {title}
        </h3>
        <StepLink finding={finding} />
      </div>
      <p>{text}</p>
      {apart && <p className="muted">{apart}</p>}
      {variants.length > 0 && (
        <details>
          <summary>Also fits with {counted(variants.length, 'other set')} of options</summary>
          {variants.map((variant) => (
            <div key={variant.title} className="variant">
              <p>
                <b>{variant.title}.</b> <span className="muted">{variant.apart}</span>
              </p>
              <StepLink finding={variant} />
            </div>
          ))}
        </details>
      )}
    </li>
  );
}

export function FiguresFindings({
  verdict: { matches, nearest },
}: {
  verdict: FiguresVerdict;
}): ReactElement {
  const leadOf = (place: number): string =>
    matches.length === 1 ? 'It fits:' : place === 0 ? 'Likeliest:' : 'Or else:';
  return (
    <section className="panel card" aria-label="Your figures">
      <h2>
        {nearest
          ? 'No algorithm gives these figures'
          : `${counted(matches.length, 'explanation fits', 'explanations fit')} your figures`}
      </h2>
      {matches.length > 1 && (
        <p className="muted">
          These figures alone cannot decide. Each card says what holds if it is the one.
        </p>
      )}
      <ol className="findings">
        {nearest && <Found lead="Nearest:" finding={nearest} />}
        {matches.map((match, place) => (
          <Found key={place} lead={leadOf(place)} finding={match} />
        ))}
      </ol>
    </section>
  );
}

export function OutputFindings({ check }: { check: OutputCheck }): ReactElement {
  const { wrong, mislabelledCount, missingCount, unknown, unknownCount, cause, stoppedEarly, lines, notes } =
    check;
  return (
    <section className="panel card" aria-label="Your output">
      <h2>
        {wrong.length === 0
          ? 'Every node is labelled rightly'
          : `${counted(mislabelledCount, 'node')} mislabelled, ${formatNumber(missingCount)} missing`}
      </h2>
      <p className="muted">
        Read {counted(lines, 'line')} of node and label. {notes.join(' ')}
      </p>
      {unknownCount > 0 && (
        <p>
          Not in the graph: {counted(unknownCount, 'id')}, such as {shorten(unknown[0], 40)}.
        </p>
      )}
      {cause && <p>{cause}</p>}
      {stoppedEarly && (
        <ul className="findings">
          <Found lead="Stopped early:" finding={stoppedEarly} />
        </ul>
      )}
      {wrong.length > 0 && (
        <Scroller label="Wrong nodes" className="wrong-nodes">
          <table className="figures text">
            <thead>
              <tr>
                <th>Node</th>
                <th>Your label</th>
                <th>Its component</th>
              </tr>
            </thead>
            <tbody>
              {wrong.map(({ node, label, expected }) => (
                <tr key={node}>
                  <td>{node}</td>
                  <td>{label ?? <i className="muted">missing</i>}</td>
                  <td>{expected}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </Scroller>
      )}
      {wrong.length < mislabelledCount + missingCount && (
        <p className="muted">These are the first {wrong.length}.</p>
      )}
    </section>
  );
}
