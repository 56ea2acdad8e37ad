import { expose } from 'comlink';
import { Engine } from './engine';
import { carryInputErrors } from './errors';

export function serve(port: MessagePort): void {
  carryInputErrors();
  expose(new Engine(), port);
}
