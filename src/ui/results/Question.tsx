import { useState, type ReactElement, type ReactNode } from 'react';

/** A question whose answer is worked out only once it is opened. */
export function Question({ title, children }: { title: string; children: ReactNode }): ReactElement {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <details
      className="panel whole-width question"
      onToggle={({ currentTarget }) => setIsOpen(currentTarget.open)}
    >
      <summary>{title}</summary>
      <div>{isOpen && children}</div>
    </details>
  );
}
