/** A refusal that the user can act on. Its message is shown as it stands, never with a stack trace. */
export class InputError extends Error {
  override readonly name = 'InputError';

  /** @param lines The faulty lines, counted from 1, where they are known. The message names the first. */
  constructor(
    message: string,
    readonly lines: number[] = [],
  ) {
    super(message);
  }
}

/** A refusal of a graph for its size alone, which the Spark job could take. */
export class TooLargeError extends InputError {}

/** For `catch`, where several files are read: the refusal then says which it is about. */
export function refusedIn(place: string): (error: unknown) => never {
  return (error) => {
    throw error instanceof InputError ? new InputError(`${place}: ${error.message}`) : error;
  };
}
