import { useEffect, useRef, useState, type ReactElement } from 'react';
import { Download, Pencil, Trash2 } from 'lucide-react';
import { Button, Form } from '../common/controls';
import { Dialog } from '../common/Dialog';
import { Fault } from '../common/Told';
import { useApp, useStore } from '../common/hooks';
import type { Listed } from '../../state/store/shelving';
import { saveItem } from '../common/save';
import { KIND_NAMES } from './KindDialog';
import './work.css';

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

interface RowProps {
  row: Listed;
  /** Shows what an action rejects with. */
  attempt: (action: Promise<unknown>) => void;
  onDelete: () => void;
}

function WorkRow({ row, attempt, onDelete }: RowProps): ReactElement {
  const { id, kind, name, about, usedAt, unkept } = row;
  const { library, work, screen } = useApp();
  const isOpen = useStore(() => library.openAs(id) !== undefined);
  const [typed, setTyped] = useState<string>();
  const renameButton = useRef<HTMLButtonElement>(null);
  const { icon: Icon, text: kindName } = KIND_NAMES[kind];
  const rename = (): void => {
    if (typed?.trim() && typed !== name) attempt(library.rename(id, typed.trim()));
    setTyped(undefined);
  };
  const details = [
    kindName,
    about,
    isOpen ? 'open now' : WHEN.format(usedAt),
    unkept && 'lost when this tab closes',
  ];
  return (
    <li className="bar">
      {typed === undefined ? (
        <button
          type="button"
          className="led work-item"
          onClick={() => attempt(work.openItem(id).then(screen.closeDialog))}
        >
          <Icon aria-hidden />
          <b className="clip" translate="no">
            {name}
          </b>
          <small className={unkept && 'fault'}>{details.filter(Boolean).join(' · ')}</small>
        </button>
      ) : (
        <Form onSubmit={() => renameButton.current?.focus()}>
          <input
            type="text"
            aria-label="Name"
            autoFocus
            value={typed}
            onFocus={({ target }) => target.select()}
            onChange={({ target }) => setTyped(target.value)}
            onBlur={rename}
          />
        </Form>
      )}
      <Button ref={renameButton} icon={Pencil} label={`Rename ${name}`} onClick={() => setTyped(name)} />
      <Button
        icon={Download}
        label={`Save ${name} as a file`}
        onClick={() => attempt(library.read(id).then((stored) => stored && saveItem(stored.item)))}
      />
      <Button icon={Trash2} label={`Delete ${name}`} onClick={onDelete} />
    </li>
  );
}

export default function WorkDialog(): ReactElement {
  const { library, work, notices } = useApp();
  const rows = useStore((state) => state.work);
  const [deleted, setDeleted] = useState<{ name: string; undo: () => Promise<unknown> }[]>([]);
  const [isForgetting, setIsForgetting] = useState(false);
  const [fault, setFault] = useState<string>();
  useEffect(() => void library.refresh(), [library]);
  const attempt = (action: Promise<unknown>): void => {
    setFault(undefined);
    action.catch(async (error) => setFault((await notices.explain(error)).text));
  };
  const last = deleted.at(-1);
  const undo = (): void => {
    if (last) attempt(last.undo());
    setDeleted(deleted.slice(0, -1));
  };
  const remove = async ({ id, name }: Listed): Promise<void> => {
    const undo = await work.remove(id);
    setDeleted((all) => [...all, { name, undo }]);
  };
  const forget = (): void => {
    attempt(work.forgetAll());
    setDeleted([]);
    setIsForgetting(false);
  };
  return (
    <Dialog title="Your work">
      <p className="muted">
        {rows.length > 0
          ? 'Kept in this browser as you work. Nothing is uploaded.'
          : 'Nothing is kept yet. Whatever you draw, type or open will be listed here.'}
      </p>
      <ul className="work-list" aria-label="Kept items">
        {rows.map((row) => (
          <WorkRow key={row.id} row={row} attempt={attempt} onDelete={() => attempt(remove(row))} />
        ))}
      </ul>
      {last && (
        <div className="row well" role="status">
          <span className="clip">{`Deleted ${last.name}.`}</span>
          <Button key={deleted.length} className="push" text="Undo" autoFocus onClick={undo} />
        </div>
      )}
      <Fault text={fault} />
      {isForgetting ? (
        <div className="row well">
          <span>Delete all of it from this browser? There is no undo.</span>
          <Button className="push" text="Keep it" autoFocus onClick={() => setIsForgetting(false)} />
          <Button look="primary" text="Delete all" onClick={forget} />
        </div>
      ) : (
        <Button
          className="push"
          text="Forget everything…"
          disabled={rows.length === 0}
          onClick={() => setIsForgetting(true)}
        />
      )}
    </Dialog>
  );
}
