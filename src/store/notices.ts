import { InputError } from '../graph/input-error';
import { setState, type Notice } from './state';

export function messageOf(error: unknown): string {
  return error instanceof InputError ? error.message : `Something went wrong: ${(error as Error).message}`;
}

export function showError(error: unknown, lead = '', action?: Notice['action']): void {
  setState({ notice: { tone: 'error', text: lead + messageOf(error), action } });
}

export function showInfo(text: string, action?: Notice['action']): void {
  setState({ notice: { tone: 'info', text, action } });
}

export function dismissNotice(): void {
  setState({ notice: undefined });
}
