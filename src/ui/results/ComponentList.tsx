import { useCallback, useState, type ReactElement } from 'react';
import { counted, formatNumber, shorten } from '../../common/wording';
import type { RunState } from '../../store/state';
import { Scroller } from '../common/Scroller';
import { useAnswer } from '../common/use-answer';
import { useApp } from '../common/use-app';

const MOST_ROWS = 200;

export function ComponentList({
  run: { ask, ending },
  largest,
}: {
  run: RunState;
  largest: string;
}): ReactElement {
  const { screen, stepping } = useApp();
  const show = (id: string): void => {
    stepping.setFocus({ kind: 'component', id });
    screen.showView('step');
  };
  // The list is always of the true components, which a user's own job may have missed.
  const isRight = ending?.kind !== 'done' || ending.verified.agrees;
  const [query, setQuery] = useState('');
  const { value: { rows = [], total = 0 } = {} } = useAnswer(
    useCallback(() => ask('run.components', { query: query.trim(), most: MOST_ROWS }), [ask, query]),
  );
  return (
    <section className="panel card" aria-label="Components">
      <div className="row">
        <h2>{isRight ? 'Components' : 'True components'}</h2>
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
          ? `${rows.length} of ${counted(total, 'component')} are listed. Search for the others.`
          : `${counted(total, 'component')}${query ? ' found' : ''}.`}
        {!query && isRight && ` ${largest}`}
      </p>
    </section>
  );
}
