import type { ComponentProps, ReactElement, ReactNode } from 'react';
import { Download } from 'lucide-react';
import type { Sheet } from '../../reading/write';
import { formatNumber } from '../../engine/common/wording';
import { Button } from './controls';
import { Menu } from './Menu';
import { save } from './save';
import { useApp } from './hooks';

/** A box that scrolls by keyboard too. */
export function Scroller({
  label,
  className = '',
  ...rest
}: ComponentProps<'div'> & { label: string }): ReactElement {
  return <div className={`scroller ${className}`} role="group" aria-label={label} tabIndex={0} {...rest} />;
}

interface TableProps {
  header: ReactNode[];
  /** Cells that hold ids and figures. A table with words, or with rows that differ, gives `children` instead. */
  rows?: ReactNode[][];
  caption?: string;
  className?: string;
  children?: ReactNode;
}

export function Table({ header, rows, caption, className = 'figures', children }: TableProps): ReactElement {
  return (
    <table className={className}>
      {caption && <caption>{caption}</caption>}
      <thead>
        <tr>
          {header.map((name, column) => (
            <th key={column}>{name}</th>
          ))}
        </tr>
      </thead>
      <tbody translate={rows && 'no'}>
        {rows?.map((cells, row) => (
          <tr key={row}>
            {cells.map((cell, column) => (
              <td key={column}>{typeof cell === 'number' ? formatNumber(cell) : cell}</td>
            ))}
          </tr>
        ))}
        {children}
      </tbody>
    </table>
  );
}

/** Words in a cell that otherwise holds ids. */
export function Aside({ text }: { text: string }): ReactElement {
  return (
    <i className="muted" translate="yes">
      {text}
    </i>
  );
}

interface TableMenuProps {
  name: string;
  /** What the file's name says before the table's own name, such as the algorithm. */
  about?: string[];
  sheet: () => Sheet | Promise<Sheet>;
}

/** Takes any table out of the page: to the clipboard for a spreadsheet or a slide, or to a file. */
export function TableMenu({ name, about = [], sheet }: TableMenuProps): ReactElement {
  const app = useApp();
  const written = async (separator: ',' | '\t'): Promise<Blob> => {
    const [{ header, rows }, { writeCsv }] = await Promise.all([sheet(), import('../../reading/write')]);
    return new Blob([writeCsv(header, rows, separator)], { type: 'text/plain' });
  };
  const copy = async (): Promise<void> => {
    const text = written('\t');
    try {
      // Safari opens the clipboard only during the click, so it is handed the promise.
      await navigator.clipboard.write([new ClipboardItem({ 'text/plain': text })]);
      app.notices.info('The table is copied. Paste it into a spreadsheet.');
    } catch {
      await text;
      app.notices.info('The browser keeps the clipboard closed to this page. Save the table as CSV instead.');
    }
  };

  const label = `Copy or save the table: ${name}`;
  const choices = [
    { name: 'Copy the table', onSelect: () => void copy().catch(app.notices.error) },
    { name: 'Save as CSV', onSelect: () => save(app, written(','), '.csv', [...about, name]) },
  ];
  const trigger = <Button className="muted table-menu" icon={Download} label={label} />;
  return <Menu trigger={trigger} align="end" choices={() => [choices]} />;
}
