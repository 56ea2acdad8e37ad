import { useCallback, useState, type ReactElement } from 'react';
import { counted, formatNumber, shorten } from '../../common/wording';
import { askRun } from '../../store/engine';
import { setState } from '../../store/state';
import { setFocus } from '../../store/stepping';
import type { Ticket } from '../../worker/engine';
import { Scroller } from '../common/Scroller';
import { useAnswer } from '../common/use-answer';

const MOST_ROWS = 200;

function show(id: string): void {
  setFocus({ kind: 'component', id });
  setState({ view: 'step' });
}

export function ComponentList({ ticket }: { ticket: Ticket }): ReactElement {
  const [query, setQuery] = useState('');
  const { value: { rows = [], total = 0 } = {} } = useAnswer(
    useCallback(() => askRun(ticket, (run) => run.components(query.trim(), MOST_ROWS)), [ticket, query]),
  );
  return (
    <section className="panel card" aria-label="Components">
      <div className="row">
        <h2>Components</h2>
        <input
          className="push"
          type="search"
          aria-label="Find a node’s component"
          placeholder="Find a node"
          value={query}
          onChange={({ target }) => setQuery(target.value)}
        />
      </div>
      <Scroller label="List of components" className="component-list">
        <table className="figures">
          <thead>
            <tr>
              <th>Component</th>
              <th>Size</th>
              <th className="text">Nodes</th>
            </tr>
          </thead>
          <tbody>
            {rows.map(({ id, size, members }) => (
              <tr key={id}>
                <th scope="row">
                  <button type="button" className="link" title="Show it in Step" onClick={() => show(id)}>
                    {shorten(id, 20)}
                  </button>
                </th>
                <td>{formatNumber(size)}</td>
                <td className="text clip">{members.join(', ') + (size > members.length ? ', …' : '')}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      <p className="muted" role="status">
        {total > rows.length
          ? `The largest ${rows.length} of ${counted(total, 'component')}. Search for the others.`
          : `${counted(total, 'component')}${query ? ' found' : ''}.`}
      </p>
    </section>
  );
}
