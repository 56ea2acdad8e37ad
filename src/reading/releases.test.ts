import { expect, it } from 'vitest';
import { read, sketch } from '../testing/reading';

const readAs = { release: 1 };

/** Each text, with the graph that the first release's build made of it. */
const SHOWN = [
  ['7 3\n1 2\n2 3\n5 6\n', '7>3 / 1>2 / 2>3 / 5>6'],
  ['3 2\n1 2\n2 3\n', '3>2 / 1>2 / 2>3'],
  ['6\n4\n0 1\n1 2\n3 4\n2 0\n', '0>1 / 1>2 / 3>4 / 2>0 / 6'],
  ['1 2 3\n2 1 3\n3 1 2\n', '1>2 / 2>1 / 3>1'],
  ['1 2 3\n2 1\n3 1\n', '1~2 / 1~3 / 2~3 / 2~1 / 3~1'],
  ['1 0 0\n1 1 0\n0 1 0\n0 0 1\n', '1>0 / 1>1 / 0>1 / 0>0'],
  ['3 3\n2 3\n1 3\n1 2\n', '3>3 / 2>3 / 1>3 / 1>2'],
  ['1 to 2\n2 to 3\n', '1>to / 2>to'],
  ['A -> B C\nB -> D\n', 'A>B C / B>D'],
  ['A:B,C\nB:D\n', 'A:B>C / B:D'],
  ['1-2, 2-3\n3-4, 7-8\n', '1-2>2-3 / 3-4>7-8'],
  ['v,w\na,b\nb,c\n', 'v>w / a>b / b>c'],
  ['source,target\n#a,#b\nc,#d\n', 'c>#d'],
  ['year,from_city,to_city\n1,a,b\n2,b,c\n', '1>a / 2>b'],
  ['Nodes:\nA\nEdges:\nA B\n', 'A>B / Nodes: / Edges:'],
  ['1. A\n2. B C\n', '1.~A / 2.~B / 2.~C / B~C'],
  ['1 x\n2 y\n#\n1 2\n', '1>x / 2>y / 1>2'],
  ['graph [ edge [ source 01 target 1 ] ]', '01~1'],
  ['[[1], [2]]', '[[1]>[2]]'],
  ['Intro\n```\nA B\n```\n', 'A>B / Intro / ```'],
];

it.each(SHOWN)('opens %j as the first release did, though it reads otherwise today', async (text, shown) => {
  const { graph } = await read(text, { readAs });
  expect(sketch(graph)).toBe(shown);
  expect(await read(text).then((today) => sketch(today.graph), String)).not.toBe(shown);
});

it('keeps the choices that were stored beside the text', async () => {
  expect(sketch((await read('9 1\n1 2\n', { readAs: { ...readAs, header: true } })).graph)).toBe('1>2');
  expect(sketch((await read('1 2 3\n', { readAs: { ...readAs, format: 'adjacency' } })).graph)).toBe(
    '1>2 / 1>3',
  );
});

it('does not keep a plain misreading', async () => {
  // That build linked V and E to "=".
  expect(sketch((await read('V = {1, 2, 3}\nE = {(1,2)}\n', { readAs })).graph)).toBe('1>2 / 3');
});

it.each([
  ['1,film,3.5\n2,film,4.5\n7,show,3.5\n8,show,5.5\n', '1>3.5 / 2>4.5 / 7>3.5 / 8>5.5'],
  ['2020-01-01,a,b\n2020-01-02,b,c\n', '2020-01-01>a / 2020-01-02>b'],
  ['user friend\nA B\n', 'user>friend / A>B'],
  ['graph LR\n  A-->B; class A dim; B-->C', 'A>B'],
  ['graph LR\n  A---oB', 'A~oB'],
  ['edgedef>node1,node2,directed BOOLEAN default true\na,b\n', 'a~b'],
])('opens %j as the second release did, though it reads otherwise today', async (text, shown) => {
  expect(sketch((await read(text, { readAs: { release: 2 } })).graph)).toBe(shown);
  expect(sketch((await read(text)).graph)).not.toBe(shown);
});
