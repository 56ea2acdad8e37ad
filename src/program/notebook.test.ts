import { expect, test } from 'vitest';
import { placeOf, readProgram } from './notebook';

test('a notebook becomes one text, and its lines keep their cells', () => {
  const cells = [
    { cell_type: 'markdown', source: ['# Title'] },
    { cell_type: 'code', source: ['a = 1\r\n', '# %%\n', 'b = 2'] },
    { cell_type: 'code', source: 'print(a)' },
  ];
  const program = readProgram('-', JSON.stringify({ cells }));
  expect(program.source).toBe('# %%\na = 1\n#\nb = 2\n\n# %%\nprint(a)\n');
  expect([4, 7].map((line) => placeOf(program, line))).toEqual(['cell 1, line 3', 'cell 2, line 1']);
});

test('a Python file has no cells, whatever its comments', () => {
  expect(placeOf(readProgram('a.py', '\uFEFF# %%\r\nx = 1'), 2)).toBe('line 2');
});

test.each([
  ['a.ipynb', '{"cells": [', /not a whole notebook/],
  ['a.ipynb', '{"nodes": []}', /no list of cells/],
  ['a.ipynb', '{"cells": []}', /no code cells/],
  ['a.scala', 'val a = 1', /not Python/],
  ['a.py', 'PK\0\0', /not text/],
])('%s holding %j is refused', (name, text, message) => {
  expect(() => readProgram(name, text)).toThrow(message);
});
