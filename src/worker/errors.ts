import { transferHandlers, type TransferHandler } from 'comlink';
import { InputError, TooLargeError } from '../graph/input-error';

/** Comlink rebuilds every thrown error as a plain one. This lets an InputError cross whole, with its lines. */
export function carryInputErrors(): void {
  const usual = transferHandlers.get('throw') as TransferHandler<{ value: unknown }, object>;
  const handler: TransferHandler<
    { value: unknown },
    object | { refusal: [string, number[]]; isTooLarge: boolean }
  > = {
    canHandle: usual.canHandle,
    serialize: (thrown) =>
      thrown.value instanceof InputError
        ? [
            {
              refusal: [thrown.value.message, thrown.value.lines],
              isTooLarge: thrown.value instanceof TooLargeError,
            },
            [],
          ]
        : usual.serialize(thrown),
    deserialize(sent) {
      if ('refusal' in sent) throw new (sent.isTooLarge ? TooLargeError : InputError)(...sent.refusal);
      return usual.deserialize(sent);
    },
  };
  transferHandlers.set('throw', handler as TransferHandler<unknown, unknown>);
}
