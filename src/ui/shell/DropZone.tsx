import { useEffect, useState, type ReactElement } from 'react';
import { useApp } from '../common/use-app';

/** The whole window takes a dropped file. */
export function DropZone(): ReactElement | null {
  const { program } = useApp();
  const [isOver, setIsOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const listen = (name: 'dragover' | 'dragleave' | 'drop', handle: (event: DragEvent) => void): void => {
      const onFiles = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        handle(event);
      };
      addEventListener(name, onFiles, { signal: listening.signal });
    };
    listen('dragover', () => setIsOver(true));
    listen('dragleave', ({ relatedTarget }) => setIsOver(relatedTarget !== null));
    listen('drop', ({ dataTransfer }) => {
      setIsOver(false);
      if (dataTransfer?.files.length) void program.openFiles([...dataTransfer.files]);
    });
    return () => listening.abort();
  }, [program]);
  return isOver ? (
    <div className="drop-zone">
      <strong>Drop a graph file</strong>
      It is read here, and never leaves your machine.
    </div>
  ) : null;
}
