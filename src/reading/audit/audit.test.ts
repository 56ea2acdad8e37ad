import { describe, expect, it } from 'vitest';
import { outlineOf, read } from '../../testing/reading';
import { warningOf, withChoice } from '../doubt';

const rows = (count: number, row: (at: number) => string) =>
  Array.from({ length: count }, (_, at) => `${row(at)}\n`).join('');
/** A number that looks random, from 0 to `below` − 1. */
const any = (at: number, below: number) => (Math.imul(at + 7, 0x9e3779b1) >>> 9) % below;
const pair = (at: number, mark = ' ') => `${any(at, 30) + 1}${mark}${any(at * at + 99, 30) + 1}`;
const NAMES = 'Ann Bo Cy Dee Eli Flo Gus Hal Ivy Jo Kit Lee'.split(' ');
const people = (at: number, mark = ',') => `${NAMES[at % 12]}${mark}${NAMES[(at + 1 + any(at, 11)) % 12]}`;

describe('an ordinary file', () => {
  it.each([
    ['integers', rows(60, pair)],
    ['integers in order', rows(60, (at) => `${at} ${at + 1}`)],
    ['integers from the largest down', rows(60, (at) => `${61 - at} ${60 - at}`)],
    ['a star', rows(40, (at) => `${at + 2} 1`)],
    ['names', rows(40, people)],
    ['names between spaces', rows(40, (at) => people(at, ' '))],
    ['full names', 'Ann Lee,Bo Chan\nBo Chan,Cy de la Cruz\nAnn Lee,Di Fox\nEd Kim,Di Fox\n'],
    ['codes', rows(40, (at) => `P${pair(at, '\tP')}`)],
    ['addresses', rows(40, (at) => `10.0.0.${pair(at, ',10.0.0.')}`)],
    ['web pages', rows(40, (at) => `http://a.org/?p=${pair(at, ' http://a.org/?p=')}`)],
    ['small weights', rows(60, (at) => `${pair(at)} ${any(at + 500, 9) + 1}`)],
    ['weights in a sorted list', rows(900, (at) => `${at >> 4} ${any(at, 300)} ${any(at + 950, 40)}`)],
    ['large weights', rows(60, (at) => `${pair(at)} ${any(at + 500, 900) + 1}`)],
    ['fractions as weights', rows(60, (at) => `${pair(at)} 0.${at + 1}`)],
    ['names with weights', rows(40, (at) => `${people(at)},${any(at, 50)}`)],
    ['signs and times', rows(60, (at) => `${pair(at, ',')},${at % 3 ? 1 : -1},${1400000000 + 977 * at}`)],
    ['a kind of tie', rows(40, (at) => `${people(at)},${at % 2 ? 'friend' : 'rival'}`)],
    ['an index and a weight', `id,source,target,weight\n${rows(40, (at) => `${at},${pair(at, ',')},${at}`)}`],
    ['plain words for a header', `user,friend\n${rows(40, people)}`],
    ['a date first', `day,a,b\n${rows(40, (at) => `2020-01-${(at % 18) + 10},${people(at)}`)}`],
    [
      'ratings',
      `user,movie,rating\n${rows(40, (at) => `u${any(at, 9)},m${any(at + 50, 15)},${(at % 5) + 1}`)}`,
    ],
    ['counts that agree', `30 60\n${rows(60, pair)}`],
    ['lone nodes', 'A B\nB C\nC D\nE\nF\n'],
    ['a lone number', '1 2\n2 3\n3 4\n5\n'],
    ['components', 'node,component\nA,A\nB,A\nC,C\n'],
    ['clusters', '1 18 19\n20\n2 4 8 10\n6 11\n'],
    ['neighbours', '1: 2 3\n2: 1\n3: 1 4\n4: 3\n5:\n'],
    ['a status', rows(12, (at) => `u${at % 3},shop${at % 4},${at % 5 ? 'DONE' : 'FAILED'}`)],
    [
      'one odd name in a wide table',
      `src,dst,kind\n${rows(12, (at) => `${people(at)},uses`)}spark,py4j,uses\n`,
    ],
    ['a matrix with 99 among larger weights', '0 99 120\n99 0 7\n120 7 0\n'],
    ['a dense list with weights', rows(1500, (at) => `${Math.floor(at / 300)} ${at % 300} 7.5`)],
    ['a remark on each edge', rows(30, (at) => `${people(at)},${at} seats`)],
    ['a matrix', '0 1 0\n1 0 1\n0 1 0\n'],
  ])('has no doubt: %s', async (_, text) => expect((await read(text)).doubts).toEqual([]));
});

it('takes a file’s name for a sign of SIF', async () => {
  expect((await read('P1 edge P2\nP2 edge P3\n', { name: 'g.sif' })).doubts).toEqual([]);
});

describe('a doubt', () => {
  it.each([
    ['4 3\n1 4\n4 2\n1 2\n', 'counts', 1, 'an edge', '1-2 1-4 2-4 3-4'],
    ['6 4\n1 2\n2 3\n4 5\n', 'counts', 1, 'the counts of nodes and edges', '1-2 2-3 4-5 6'],
    ['1 2\n2 3\nsee the notes below\n3 4\n5 6\n', 'odd-line', 3, 'skip the line', '1-2 2-3 3-4 5-6'],
    ['1 2\n2 3\n4 5\n0 0\n', 'odd-line', 4, 'skip the line', '1-2 2-3 4-5'],
    ['A B\nB C\nD E\nEND\n', 'odd-line', 4, 'skip the line', 'A-B B-C D-E'],
    ['Friends\nAnn Bo\nBo Cy\nDee Eli\n', 'odd-line', 1, 'skip the line', 'Ann-Bo Bo-Cy Dee-Eli'],
    ['parrain,filleul\nAna,Bo\nBo,Cy\n', 'header', 1, 'a header', 'Ana-Bo Bo-Cy'],
    ['1 2 3\n3 4\n5\n', 'rival', undefined, 'an adjacency list', '1-2 1-3 3-4 5'],
    ['0,7,8\n1,8,9\n2,9,7\n', 'columns', undefined, 'columns 2 and 3', '7-8 7-9 8-9'],
    [
      'user_id,film_id\n1,2\n2,2\n',
      'two-kinds',
      undefined,
      'keep the columns apart',
      'film:2-user:1 film:2-user:2',
    ],
    ['from,to\n1,2\n3,null\n', 'missing', 3, 'a missing value', '1-2 3'],
    ['2\t1\n20\t-1\n', 'missing', 2, 'a missing value', '1-2 20'],
    ['0 3 999\n3 0 999\n999 999 0\n', 'missing', undefined, 'no edge', '0-1 2'],
    ['source,target\n1,2.0\n2,3.0\n', 'twins', 3, 'one node', '1-2 2-3'],
    ['1/2\n2/3\n', 'ends', undefined, 'split at each "/"', '1-2 2-3'],
  ])('about %j has an answer that mends it', async (text, kind, line, name, meant) => {
    const { doubts, graph } = await read(text);
    expect([doubts[0]?.kind, doubts[0]?.line]).toEqual([kind, line]);
    const [keep, ...others] = doubts[0].answers;
    const mended = await read(text, { readAs: others.find((answer) => answer.name === name)?.readAs });
    expect([
      outlineOf(mended.graph),
      mended.doubts.filter((doubt) => doubt.kind === kind && doubt.line === line && kind !== 'counts'),
    ]).toEqual([meant, []]);

    const kept = await read(text, { readAs: keep.readAs });
    expect([kept.graph, kept.doubts.filter((doubt) => doubt.line === line)]).toEqual([graph, []]);
  });

  it.each([
    ['dates as ends', rows(9, (at) => `2020-01-1${at},${at}`)],
    ['coordinates', rows(9, (at) => `${at}.5 ${at}.25`)],
    ['nodes with their names', rows(9, (at) => `${at},${NAMES[at]}`)],
    ['nodes with their classes', rows(60, (at) => `${at} ${any(at, 4)}`)],
    ['a kind between the ends', rows(30, (at) => `${7000 + (at >> 1)},${at % 2},${7500 + at}`)],
    ['a letter before the ends', rows(30, (at) => `e ${pair(at)}`)],
    ['a time before the ends', rows(30, (at) => `${20 * (at + 5)} ${pair(at)}`)],
    ['edges counted once and listed twice', `30 30\n${rows(60, pair)}`],
    ['the count of edges first', `60 30\n${rows(60, pair)}`],
    ['counts over a long list', `3001 1500\n${rows(3000, (at) => `${at + 1} ${at + 2}`)}`],
    ['zeros under a long list', `${rows(3000, (at) => `${at + 1} ${at + 2}`)}0 0\n`],
    ['a line for each node under their count', '3\n1 2 3\n2 3 1\n3 1 1\n'],
    ['a sentence that adds a node', `${rows(15, pair)}Node 77 has no edges at all.\n`],
    ['two graphs', '4 3\n1 2\n2 3\n3 4\n6 4\n1 2\n2 5\n5 6\n3 4\n'],
    ['a degree before the neighbours', '1: 2 2 3\n2: 1 1\n3: 1 1\n'],
    ['a weight after a comma', 'A - B, 4\nB - C, 2\nC - A, 7\n'],
    ['edges that a loop adds', 'G.add_edge(1, 2)\nfor i in range(9):\n    G.add_edge(i, i + 1)\n'],
    ['several recipients in a cell', 'from,to\nAnn Lee,"Bo Chan, Cy Fox"\nBo Chan,Ann Lee\n'],
    ['words with their counts', 'the 120\nand 80\ncat 5\ndog 5\nfish 2\n'],
    ['spans of years', `name,from,to\n${rows(9, (at) => `${NAMES[at]},${1990 + at},${1995 + at}`)}`],
    ['an unknown header between spaces', 'predator prey\nfox hare\nhare grass\nowl mouse\nfox mouse\n'],
    ['a header in Chinese', '起点,终点\n北京,上海\n上海,广州\n广州,深圳\n'],
    ['the top of a long adjacency list', '5988 748 1722 3752\n5989 4080 4264\n5982 217 595 1194 3308\n'],
    ['neighbours after a distance', '1\t0\t{2,40} {3,8}\n2\t9999\t{3,6}\n3\t9999\t{1,4}\n'],
    ['two rows with an id before the ends', '24;2;4\n34;3;4\n'],
    ['neighbours after a value', '[0,0,[[1,1],[2,3]]]\n[1,0,[[0,1]]]\n[2,0,[[0,3]]]\n'],
    [
      'two pairs of ends',
      `from_country,to_country,from_continent,to_continent\n${rows(12, (at) => `${people(at)},Asia,Europe`)}`,
    ],
    [
      'a wide table of people',
      `title,gender,minutes,number\n${rows(12, (at) => `${NAMES[at]},${at % 2 ? 'male' : 'female'},${at}.5,${at}`)}`,
    ],
    ['a kind beside each end', 'src,src_type,dst,dst_type\n1,user,2,user\n1,user,1,project\n'],
    ['a cost between the ends', '1,7,2\n2,1,3\n3,6,1\n4,2,3\n1,5,3\n4,3,2\n'],
    ['XML of another kind', '<gxl>\n<edge from="A" to="B"/>\n<edge from="B" to="C"/>\n</gxl>\n'],
    ['a word over the weights', 'O,D,KM\nA,B,50\nA,D,70\nB,D,40\n'],
    [
      'ratings with their times',
      rows(60, (at) => `${pair(at + 100, '\t')}\t${any(at, 5) + 1}\t${881250949 + at}`),
    ],
    [
      'ratings of films that are numbered as their users are',
      '1,1,5.0\n1,2,1.0\n2,1,5.0\n2,3,1.0\n3,4,5.0\n',
    ],
    ['the four corners of each cell of a mesh', rows(12, (at) => `${at + 1} ${at + 5} ${at + 9} ${at + 8}`)],
    ['three numbers over two edges', '1\n15\n2\n2 3\n3 4\n'],
    ['a second list in JSON', '{"links": [[1, 2]], "more": [{"source": 2, "target": 3}]}'],
  ])('is raised by %s', async (_, text) => expect((await read(text)).doubts).not.toEqual([]));

  it('leads on to the lines that the counts leave over', async () => {
    const text = '5 3\n1 2\n2 3\n4 5\n1 5\n';
    const counted = (await read(text)).doubts[0].answers[1].readAs;
    const readAs = withChoice(counted, (await read(text, { readAs: counted })).doubts[0].answers[1].readAs);
    const { graph, doubts } = await read(text, { readAs });
    expect([outlineOf(graph), doubts]).toEqual(['1-2 2-3 4-5', []]);
  });
});

it('sums doubts up in a sentence', () => {
  const doubt = { message: 'Is it?' };
  expect([[], [doubt], [doubt, doubt]].map(warningOf)).toEqual([
    '',
    expect.stringContaining('one question'),
    expect.stringContaining('2 questions'),
  ]);
});
