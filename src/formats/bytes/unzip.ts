import { InputError } from '../../graph/input-error';
import { MAX_FILE_BYTES } from '../../graph/limits';

/** Deflate expands about 1,000 times at most, so no slice of this size can overshoot the limit by much. */
const SLICE_BYTES = 2 ** 15;

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

export function checkSize(size: number, unzipped: boolean): void {
  if (size <= MAX_FILE_BYTES) return;
  throw new InputError(
    `The file is over the limit of ${MAX_FILE_BYTES / 2 ** 20} MB${unzipped ? ' once unzipped' : ''}. Use a part of the graph.`,
  );
}

function joinChunks(chunks: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    whole.set(chunk, offset);
    offset += chunk.length;
  }
  return whole;
}

/** Unpacks gzip, stopping at the size limit. Other bytes come back as they are. */
export async function unzipIfNeeded(bytes: Uint8Array): Promise<Uint8Array> {
  checkSize(bytes.length, false);
  if (!isGzip(bytes)) return bytes;
  const reader = inSlices(bytes).pipeThrough(new DecompressionStream('gzip')).getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      size += next.value.length;
      checkSize(size, true);
      chunks.push(next.value);
    }
  } catch (error) {
    if (error instanceof InputError) {
      await reader.cancel().catch(() => undefined);
      throw error;
    }
    throw new InputError(
      'The gzip file is cut short, damaged, or has more after its end. Fetch it again, or unzip it and open the result.',
    );
  }
  return joinChunks(chunks);
}

function inSlices(bytes: Uint8Array): ReadableStream<BufferSource> {
  let offset = 0;
  return new ReadableStream({
    pull(controller) {
      if (offset >= bytes.length) controller.close();
      else controller.enqueue(new Uint8Array(bytes.subarray(offset, (offset += SLICE_BYTES))));
    },
  });
}
