import { useState, type ReactElement } from 'react';
import { describeSettings } from '../../engine/algorithms/settings';
import type { ComponentRow } from '../../engine/analysis/components';
import { counted, formatNumber, shorten } from '../../engine/common/wording';
import type { Sheet } from '../../reading/write';
import type { RunState } from '../../state/store/state';
import { Scroller, Table, TableMenu } from '../common/Table';
import { useAnswer, useApp } from '../common/hooks';
import { Button } from '../common/controls';

const MOST_ROWS = 200;
const COLUMNS = ['Component', 'Size', 'Nodes'];

function membersOf({ size, members }: Omit<ComponentRow, 'id'>): string {
  return members.join(', ') + (size > members.length ? ', …' : '');
}

export function ComponentList({ run, largest }: { run: RunState; largest: string }): ReactElement {
  const { ask, ending, settings } = run;
  const { screen, stepping } = useApp();
  const show = (id: string): void => {
    stepping.setFocus({ kind: 'component', id });
    screen.showView('step');
  };
  // The list is always of the true components, which a user's own job may have missed.
  const isRight = ending?.kind !== 'done' || ending.verified.agrees;
  const [query, setQuery] = useState('');
  const { value: { rows = [], total = 0 } = {} } = useAnswer(
    () => ask('run.components', { query: query.trim(), most: MOST_ROWS }),
    [ask, query],
  );
  const sheet = async (): Promise<Sheet> => {
    const all = await ask('run.components', { query: query.trim(), most: Infinity });
    return { header: COLUMNS, rows: all.rows.map((row) => [row.id, row.size, membersOf(row)]) };
  };
  return (
    <section className="panel card" aria-label="Components">
      <div className="bar tools chart-head">
        <h2>{isRight ? 'Components' : 'True components'}</h2>
        <input
          className="push"
          type="search"
          aria-label="Find a node’s component"
          placeholder="Find a node"
          value={query}
          onChange={({ target }) => setQuery(target.value)}
        />
        <TableMenu name="Component list" about={[describeSettings(settings)]} sheet={sheet} />
      </div>
      <Scroller label="List of components" className="component-list">
        <Table header={COLUMNS}>
          {rows.map(({ id, size, members }) => (
            <tr key={id} translate="no">
              <th scope="row">
                <Button look="link" text={shorten(id, 20)} title="Show it in Step" onClick={() => show(id)} />
              </th>
              <td>{formatNumber(size)}</td>
              <td className="clip">{membersOf({ size, members })}</td>
            </tr>
          ))}
        </Table>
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
