/** Every property test draws from this seed, so a failure comes again. */
export const SEED = 2014;
