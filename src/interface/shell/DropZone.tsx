import { useEffect, useState, type ReactElement } from 'react';
import { useApp } from '../common/hooks';
import { formatNumber } from '../../engine/common/wording';
import { InputError } from '../../engine/graph/input-error';
import type { Dropped } from '../../state/store/door';

const MOST_FILES = 5000;

async function collect(entry: FileSystemEntry, found: Dropped[]): Promise<void> {
  if (found.length >= MOST_FILES)
    throw new InputError(`Drop up to ${formatNumber(MOST_FILES)} files at a time.`);
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    return void found.push({ file, path: entry.fullPath.slice(1) });
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  // A folder's entries come a hundred at a time.
  const next = (): Promise<FileSystemEntry[]> =>
    new Promise((resolve, reject) => reader.readEntries(resolve, reject));
  for (let batch = await next(); batch.length > 0; batch = await next())
    for (const child of batch) await collect(child, found);
}

/** The files of a drop, with those inside its folders. Call it during the event, after which they are gone. */
async function droppedFiles({ items, files }: DataTransfer): Promise<Dropped[]> {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some(({ isDirectory }) => isDirectory))
    return [...files].map((file) => ({ file, path: file.name }));
  const found: Dropped[] = [];
  for (const entry of entries) await collect(entry, found);
  if (found.length === 0) throw new InputError('That folder is empty.');
  return found;
}

/** The whole window takes a dropped file, and a file or text that is pasted outside any field. */
export function DropZone(): ReactElement | null {
  const { take, notices } = useApp();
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
      if (dataTransfer?.files.length) droppedFiles(dataTransfer).then(take, notices.error);
    });
    const onPaste = (event: ClipboardEvent): void => {
      const { target, clipboardData } = event;
      const isTaken = target instanceof Element && target.closest('input, textarea, [contenteditable]');
      if (!clipboardData || isTaken || document.querySelector('dialog[open]')) return;
      event.preventDefault();
      // Cells copied from a spreadsheet come with a picture of themselves.
      const text = clipboardData.getData('text/plain');
      const files = [...clipboardData.files].filter(({ type }) => !text || !type.startsWith('image/'));
      void take(files.length > 0 ? files.map((file) => ({ file, path: file.name })) : text);
    };
    addEventListener('paste', onPaste, { signal: listening.signal });
    return () => listening.abort();
  }, [take, notices]);
  return isOver ? (
    <div className="centred drop-zone">
      <strong>Drop a graph, a program, a log or an output</strong>
      It is read here, and never leaves your machine.
    </div>
  ) : null;
}
