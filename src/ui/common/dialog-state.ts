import { create } from 'zustand';
import type { FileSource } from '../../saved/session';

export type DialogName =
  'about' | 'figure' | 'generate' | 'keys' | 'readAs' | 'share' | 'spark' | 'worksheet';

interface DialogState {
  name?: DialogName;
  /** A file that was refused, for "Read as" to try again or for Spark to take. */
  refused?: FileSource;
}

export const useDialog = create<DialogState>(() => ({}));

export function openDialog(name: DialogName, refused?: FileSource): void {
  useDialog.setState({ name, refused });
}

export function closeDialog(): void {
  useDialog.setState({}, true);
}
