/** Stops a run that has outgrown a limit. The iterations before it stand. */
export class LimitError extends Error {
  override readonly name = 'LimitError';

  constructor(
    readonly limit: 'pairs' | 'iterations',
    message: string,
  ) {
    super(message);
  }
}
