import { expect, it } from 'vitest';
import { read, refusal } from '../../testing/reading';

it.each([
  ['{"edges": [[0, 1], [1, 2, 0.5]]}', /edge 2 has more/, false],
  ['{"edges": [[0, 1, 2, 3], [1, 2, 3, 4]]}', /edge 1 has more/, true],
])('says what it leaves out of %s', async (text, note, ambiguous) => {
  expect(await read(text)).toMatchObject({ notes: [expect.stringMatching(note)], ambiguous });
});

it('names the line of a comma after the last item', async () => {
  expect((await refusal('{"edges": [["a,]", "b"],\n["b", "c"],\n]}')).message).toMatch(/^Line 2 has a comma/);
});
