import { useEffect, useState, type ReactElement } from 'react';
import { useApp } from '../common/use-app';

/** The whole window takes a dropped file, and a file or text that is pasted outside any field. */
export function DropZone(): ReactElement | null {
  const { program, sources } = useApp();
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
    const onPaste = (event: ClipboardEvent): void => {
      const { target, clipboardData } = event;
      const isTaken = target instanceof Element && target.closest('input, textarea, [contenteditable]');
      if (!clipboardData || isTaken || document.querySelector('dialog[open]')) return;
      event.preventDefault();
      // Cells copied from a spreadsheet come with a picture of themselves.
      const text = clipboardData.getData('text/plain');
      const files = [...clipboardData.files].filter(({ type }) => !text || !type.startsWith('image/'));
      if (files.length > 0) void program.openFiles(files);
      else sources.paste(text);
    };
    addEventListener('paste', onPaste, { signal: listening.signal });
    return () => listening.abort();
  }, [program, sources]);
  return isOver ? (
    <div className="drop-zone">
      <strong>Drop a graph file</strong>
      It is read here, and never leaves your machine.
    </div>
  ) : null;
}
