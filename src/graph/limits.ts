export const MAX_FILE_BYTES = 256 * 2 ** 20;
export const MAX_EDGES = 20_000_000;
export const MAX_JOB_PAIRS = 40_000_000;
export const MAX_ITERATIONS = 10_000;

export const TOO_LARGE = `The file is larger than ${MAX_FILE_BYTES / 2 ** 20} MB, which is the limit. The Spark job can take larger graphs.`;
