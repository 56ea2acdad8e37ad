import { useCallback, useId, useState, type FormEvent, type ReactElement } from 'react';
import { shorten } from '../../common/wording';
import { MOST_STEADY_NODES } from '../../steps/lens';
import { engine } from '../../store/engine';
import { showInfo } from '../../store/notices';
import { getState, setState } from '../../store/state';
import { goToReducer } from '../../store/stepping';
import { useAnswer } from '../common/use-answer';

async function showNode(query: string): Promise<void> {
  const found = await engine().findNodes(query);
  const node = found.find(({ id, label }) => id === query || label === query) ?? found[0];
  if (!node) return showInfo(`No node’s id or label holds “${shorten(query, 40)}”.`);
  if (node.id !== query && node.label !== query)
    showInfo(`No node is named “${shorten(query, 40)}”. This is ${shorten(node.id, 40)}.`);
  if ((getState().graph?.nodes ?? 0) > MOST_STEADY_NODES) setState({ focus: { kind: 'node', id: node.id } });
  goToReducer(node.id);
}

export function NodeSearch(): ReactElement {
  const [query, setQuery] = useState('');
  const list = useId();
  const { value: found = [] } = useAnswer(
    useCallback(() => (query ? engine().findNodes(query) : undefined), [query]),
  );
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    if (!query.trim()) return;
    void showNode(query.trim());
    // The arrow keys should step from the reducer that was found.
    (document.activeElement as HTMLElement).blur();
  };
  return (
    <form className="node-search" role="search" aria-label="Nodes" onSubmit={submit}>
      <input
        type="search"
        aria-label="Find node"
        placeholder="Find node"
        title="Go to a node’s reducer in this job"
        autoComplete="off"
        list={list}
        value={query}
        onChange={({ target }) => setQuery(target.value)}
      />
      <datalist id={list}>
        {found.map(({ id, label }) => (
          <option key={id} value={id} label={label} />
        ))}
      </datalist>
    </form>
  );
}
