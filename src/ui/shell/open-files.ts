import { InputError, TooLargeError } from '../../graph/input-error';
import { showError } from '../../store/notices';
import { openSource } from '../../store/sources';
import { openDialog } from '../common/dialog-state';

export function openFiles(files: File[]): void {
  if (files.length > 1)
    return showError(new InputError(`Drop one file at a time; these were ${files.length}.`));
  const source = { name: files[0].name, file: files[0] };
  void openSource(source, {}, (error) =>
    error instanceof TooLargeError
      ? { label: 'Spark job…', run: () => openDialog('spark', source) }
      : { label: 'Read as…', run: () => openDialog('readAs', source) },
  );
}
