import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Draft } from '../draft';
import { readText } from '../read-text';
import { RULES } from '../rules';
import { bytesOf, contentOf, read } from '../../testing/reading';
import { SEED } from '../../testing/seed';
import { readIntegerList } from './integer-list';

const slowly = (bytes: Uint8Array): Promise<Draft> =>
  readText(bytes, new Draft(), { name: '', readAs: {}, rules: RULES });
const quickly = (text: string): Promise<Draft | undefined> => readIntegerList(bytesOf(text), slowly);
const comparable = ({ graph, format, description, notes, unread, marks, table, plain, contest }: Draft) => ({
  ...{ format, description, notes, unread, marks, table, plain, contest },
  graph: contentOf(graph),
});

const id = fc.oneof(fc.nat(9), fc.nat(5000), fc.nat(2 ** 31 - 1));
const files = fc
  .record({
    top: fc.constantFrom(
      '',
      '\ufeff',
      '# é\n# FromNodeId ToNodeId\n',
      '% sym\n',
      '% bip\n',
      'source target\n',
      'to from\n',
      'Title\n\nun deux\n',
      'A B\n',
      '*Vertices\n',
    ),
    separator: fc.constantFrom(' ', '\t', ','),
    end: fc.constantFrom('\n', '\r\n'),
    pairs: fc.array(fc.tuple(id, id), { minLength: 1, maxLength: 12 }),
    repeats: fc.constantFrom(1, 1, 1, 1, 400),
    last: fc.constantFrom(
      '',
      '',
      '',
      '\n',
      '7',
      '7 ',
      '07 1',
      '1 2 3',
      '-1 2',
      '4294967297 1',
      '2147483648 1',
      '12147483647 1\n',
      '1;2',
      '# x',
      '1 2',
      '1 2\r3 4',
    ),
  })
  .map(({ top, separator, end, pairs, repeats, last }) => {
    const body = pairs.map((pair) => `${pair.join(' ')}\n`).join('');
    return (top + body.repeat(repeats) + last).replace(/(?<![#%]) /g, separator).replaceAll('\n', end);
  });

it('agrees with the general reader wherever it answers', async () => {
  let answered = 0;
  const property = fc.asyncProperty(files, async (text) => {
    const quick = await quickly(text);
    if (!quick) return;
    answered++;
    expect(comparable(quick)).toEqual(comparable(await slowly(bytesOf(text))));
    expect(quick.graph.ids).toEqual(quick.graph.ids.toSorted((a, b) => Number(a) - Number(b)));
  });
  await fc.assert(property, { seed: SEED, numRuns: 300 });
  expect(answered).toBeGreaterThan(50);
});

it.each(['1 2\n', 'a b\n'])('reports progress through many lines of %j', async (line) => {
  const shares: number[] = [];
  await read(line.repeat(70_000), { onProgress: (share) => shares.push(share) });
  expect(shares.length).toBeGreaterThan(1);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.at(-1)).toBe(1);
});
