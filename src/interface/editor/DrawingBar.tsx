import { Trash2 } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { tuple } from '../../engine/steps/narration';
import { Button, Form } from '../common/controls';
import { useApp } from '../common/hooks';
import { Told } from '../common/Told';
import type { Drawing } from './use-drawing';
import './drawing-bar.css';

function Rename({ id, onDone }: { id: string; onDone: () => void }): ReactElement {
  const { nodes } = useApp();
  const [name, setName] = useState(id);
  const wanted = name.trim();
  const rename = (): void => {
    nodes.rename(id, wanted);
    onDone();
  };
  return (
    <Form className="row" onSubmit={rename}>
      <input type="text" aria-label="Node id" value={name} onChange={({ target }) => setName(target.value)} />
      <Button type="submit" text="Rename" disabled={wanted === '' || wanted === id} />
    </Form>
  );
}

export default function DrawingBar({ chosen, remove, release }: Drawing): ReactElement {
  if (chosen === undefined) {
    return (
      <p className="row well drawing-bar">
        Click empty space to add a node, two nodes to link them, or a node or edge to change it.
      </p>
    );
  }
  return (
    <div className="row well drawing-bar">
      {typeof chosen === 'string' ? (
        <>
          Click another node to link them.
          <Rename key={chosen} id={chosen} onDone={release} />
        </>
      ) : (
        <Told text={`Edge ${tuple([chosen.source, chosen.target])}`} />
      )}
      <Button icon={Trash2} text="Delete" onClick={remove} />
    </div>
  );
}
