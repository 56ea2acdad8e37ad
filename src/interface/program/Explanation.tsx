import type { ReactElement, ReactNode } from 'react';
import type { Finding, Match } from '../../engine/analysis/diagnosis/figures';
import { counted, formatNumber } from '../../engine/common/wording';
import { Onward } from '../common/controls';
import { useApp } from '../common/hooks';
import { Card } from './JudgedRun';

function StepLink({ finding: { settings, iteration, title } }: { finding: Finding }): ReactElement {
  const { runs } = useApp();
  return (
    <Onward
      text={`See iteration ${formatNumber(iteration)}`}
      title={`Step through ${title}`}
      onClick={() => void runs.showIteration(settings, iteration)}
    />
  );
}

/** One of Starfold's own runs that would explain what a job printed or saved. */
export function Explanation({
  lead,
  finding,
}: {
  lead: string;
  finding: Finding & Partial<Match>;
}): ReactNode {
  const { title, text, apart, variants = [] } = finding;
  return (
    <Card title={`${lead}: ${title}`} actions={<StepLink finding={finding} />} text={text}>
      {apart && <p className="muted">{apart}</p>}
      {variants.length > 0 && (
        <details>
          <summary>Also fits with {counted(variants.length, 'other set')} of options</summary>
          {variants.map((variant) => (
            <div key={variant.title} className="bar variant">
              <p>
                <b>{variant.title}.</b> <span className="muted">{variant.apart}</span>
              </p>
              <StepLink finding={variant} />
            </div>
          ))}
        </details>
      )}
    </Card>
  );
}
