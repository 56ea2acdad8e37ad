import { renderToStaticMarkup } from 'react-dom/server';
import { expect, it } from 'vitest';
import { idsNear, withVerbatim } from './Told';

it.each([
  ['Rose leads Rosemary, not (chat, 7).', ['Rose', 'chat', '7'], '[Rose] leads Rosemary, not ([chat], 7).'],
  ['Jean Valjean meets Jean.', ['Jean', 'Jean Valjean'], '[Jean Valjean] meets [Jean].'],
  [
    'It gave a pair (a, s) to the key’s reducer.',
    ['a', 's'],
    'It gave a pair ([a], [s]) to the key’s reducer.',
  ],
  ['The ids c++ and (x are odd.', ['c++', '(x'], 'The ids [c++] and [(x] are odd.'],
  ['In job.py, call count() before new_pairs.', [], 'In [job.py], call [count()] before [new_pairs].'],
  ['It cuts Marie-…Curie, and groupByKey runs.', [], 'It cuts [Marie-…Curie], and [groupByKey] runs.'],
])('sets apart the ids and code in %j', (text, ids, expected) => {
  const markup = renderToStaticMarkup(withVerbatim(text, ids));
  expect(markup.replaceAll('<bdi translate="no">', '[').replaceAll('</bdi>', ']')).toBe(expected);
});

it('finds a sentence’s ids without going through the graph’s again', () => {
  const ids = ['Jean Valjean', 'user:7', 'c++', '7', 'Rosemary', 'film:7'];
  expect(idsNear('Jean Valjean knows c++ and Rose.', ids)).toEqual(['Jean Valjean', 'c++']);
  ids.length = 0;
  expect(idsNear('It emits (user:7, Rosemary).', ids)).toEqual(['user:7', 'film:7', 'Rosemary']);
});
