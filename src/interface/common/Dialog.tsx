import { X } from 'lucide-react';
import { useEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { Button } from './controls';
import { useApp } from './hooks';
import './popups.css';

interface Props {
  title: string;
  wide?: boolean;
  children: ReactNode;
}

export function Dialog({ title, wide, children }: Props): ReactElement {
  const { screen } = useApp();
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog
      ref={dialog}
      className={wide ? 'popup dialog wide' : 'popup dialog'}
      aria-label={title}
      onClose={screen.closeDialog}
      onPointerDown={({ target, currentTarget }) => target === currentTarget && currentTarget.close()}
    >
      <div className="card">
        <div className="bar">
          <h2>{title}</h2>
          <Button className="push" icon={X} label="Close" onClick={() => dialog.current?.close()} />
        </div>
        {children}
      </div>
    </dialog>
  );
}
