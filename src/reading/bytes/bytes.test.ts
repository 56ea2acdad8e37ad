import { gzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { decodeText } from '../decode';
import { bytesOf, read, refusal, sketch } from '../../testing/reading';

const latin1 = (text: string): Uint8Array => Buffer.from(text, 'latin1');

describe('encodings', () => {
  const text = 'from\tto\r\nZoë\t東京\r\n';
  it.each([
    ['UTF-8 with a mark', bytesOf(`\ufeff${text}`)],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['UTF-16 without a mark', Buffer.from(text, 'utf16le')],
    ['gzip', gzipSync(bytesOf(text))],
  ])('%s', async (_, bytes) => {
    expect(await decodeText(bytes)).toBe(text);
  });

  it('reads Windows-1252, also where it differs from Latin-1', async () => {
    const { graph, notes, description } = await read(gzipSync(latin1('\x80\x9c;N\xeemes\x9f')));
    expect(sketch(graph)).toBe('€œ>NîmesŸ');
    expect(notes.join()).toMatch(/Windows-1252/);
    expect(description).toBe('semicolon-separated edge list, Windows-1252, gzip');
  });

  it.each([
    ['Windows-1251', 'ccee f1ea e2e0 2c d2f3 ebe0 0a d2f3 ebe0 2c ceec f1ea', 'Москва>Тула / Тула>Омск'],
    ['GBK', 'b1b1 bea9 2c c9cf baa3 0a c9cf baa3 2c b9e3 d6dd', '北京>上海 / 上海>广州'],
  ])('guesses %s, and says so', async (encoding, hex, expected) => {
    const { graph, notes } = await read(Buffer.from(hex.replaceAll(' ', ''), 'hex'));
    expect([sketch(graph), notes]).toEqual([expected, [expect.stringContaining(encoding)]]);
  });

  it("lets a terminal's controls through in a log", async () => {
    expect(await decodeText(bytesOf('\x1b[1mdone\b\x07'))).toBe('\x1b[1mdone\b\x07');
  });

  it.each([
    ['two encodings in one file', latin1('\xc3\xa9 a\n\xe9 b\n'), /Line 2 is not UTF-8/],
    ['an image', latin1('\x89PNG\r\n\x1a\n\0\0'), /PNG image/],
    ['an old workbook', latin1('\xd0\xcf\x11\xe0\xa1\xb1'), /\.xls/],
    ['unknown bytes', Uint8Array.of(1, 2, 3, 200), /binary/],
    ['gzip cut short', gzipSync(bytesOf('1 2\n'.repeat(100))).subarray(0, 20), /gzip/],
  ])('refuses %s', async (_, bytes, message) => {
    expect((await refusal(bytes)).message).toMatch(message);
  });
});

describe('archives', () => {
  it('stops unpacking gzip at the limit', async () => {
    const member = gzipSync(new Uint8Array(2 ** 20));
    expect((await refusal(Buffer.concat(Array(2000).fill(member)))).message).toMatch(/256 MB once unzipped/);
  });

  it('opens a zip of one file, and no other', async () => {
    const file = bytesOf('1 2 3\n');
    expect(sketch((await read(zipSync({ 'g.adjlist': file, '__MACOSX/g': file }))).graph)).toBe('1>2 / 1>3');
    expect((await refusal(zipSync({ a: file, b: file }))).message).toMatch(/zip archive of 2 files/);
  });

  it('opens a gzip file inside a zip', async () => {
    expect(sketch((await read(zipSync({ 'g.adjlist.gz': gzipSync(bytesOf('1 2 3\n')) }))).graph)).toBe(
      '1>2 / 1>3',
    );
  });

  it.each([
    [2 ** 30, 0, /256 MB/],
    [2 ** 30, 6, /damaged/],
    [8, 6, /damaged/],
  ])('refuses a zip that declares %i bytes at compression level %i', async (size, level, message) => {
    const zip = Buffer.from(zipSync({ a: bytesOf('1 2\n'.repeat(100)) }, { level }));
    zip.writeUInt32LE(size, zip.indexOf('PK\x01\x02') + 24);
    expect((await refusal(zip)).message).toMatch(message);
  });
});

describe('Excel workbooks', () => {
  function workbook(
    sheets: Record<string, Record<string, string | number>[]>,
    alter = (xml: string) => xml,
  ): Uint8Array {
    const names = Object.keys(sheets);
    const cell = ([at, value]: [string, string | number]): string =>
      typeof value === 'number'
        ? `<c r="${at}"><v>${value}</v></c>`
        : `<c r="${at}" t="inlineStr"><is><t>${value}</t></is></c>`;
    const type = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet';
    const parts: Record<string, string> = {
      'xl/workbook.xml': `<workbook><sheets>${names.map((name) => `<sheet name="${name}" r:id="${name}"/>`).join('')}</sheets></workbook>`,
      'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((name) => `<Relationship Id="${name}" Type="${type}" Target="worksheets/${name}.xml"/>`).join('')}</Relationships>`,
    };
    for (const name of names) {
      const rows = sheets[name].map((row) => `<row>${Object.entries(row).map(cell).join('')}</row>`);
      parts[`xl/worksheets/${name}.xml`] = `<worksheet><sheetData>${rows.join('')}</sheetData></worksheet>`;
    }
    return zipSync(
      Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, bytesOf(alter(xml))])),
    );
  }

  it('shows a stored workbook as the first release did, which knew no hidden sheets or merged cells', async () => {
    const alter = (xml: string) =>
      xml
        .replace('<sheet name="old"', '<sheet state="hidden" name="old"')
        .replace('</sheetData>', '</sheetData><mergeCells><mergeCell ref="A1:A2"/></mergeCells>');
    const book = workbook({ old: [{ A1: 8, B1: 9 }, { B2: 7 }], now: [{ A1: 1, B1: 2 }, { B2: 3 }] }, alter);
    expect(sketch((await read(book)).graph)).toBe('1>2 / 1>3');
    expect(sketch((await read(book, { readAs: { release: 1 } })).graph)).toBe('8>9 / 7');
  });

  it('finds the sheet of edges', async () => {
    const people = [{ A1: 'Id', B1: 'Label' }];
    const ties = [{ A1: 'Class 2B' }, { B3: 'Target', C3: 'Source' }, { B4: 7, C4: '007' }];
    const { graph, format, notes, doubts } = await read(workbook({ people, ties }));
    expect([sketch(graph), format, doubts.map(({ kind }) => kind)]).toEqual(['007>7', 'xlsx', ['twins']]);
    expect(notes.join()).toMatch(/sheet "ties"/);
  });

  it.each([
    ['is hidden', (xml: string) => xml.replace('<sheet name="old"', '<sheet state="hidden" name="old"')],
    [
      'is a chart',
      (xml: string) =>
        xml.replace('worksheet" Target="worksheets/old', 'chartsheet" Target="chartsheets/old'),
    ],
  ])('passes over a first sheet that %s', async (_, alter) => {
    const { graph, doubts } = await read(
      workbook({ old: [{ A1: 8, B1: 9 }], now: [{ A1: 1, B1: 2 }] }, alter),
    );
    expect([sketch(graph), doubts.length > 0]).toEqual(['1>2', false]);
  });

  it('reads a cell that is merged downwards in each of its rows', async () => {
    const merge = (xml: string) =>
      xml.replace('</sheetData>', '$&<mergeCells><mergeCell ref="A2:A3"/></mergeCells>');
    const s = [{ A1: 'from', B1: 'to' }, { A2: 'a', B2: 'b' }, { B3: 'c' }];
    expect(sketch((await read(workbook({ s }, merge))).graph)).toBe('a>b / a>c');
  });

  it('splits lines pasted into one column', async () => {
    expect(sketch((await read(workbook({ s: [{ A1: '1,2' }, { A2: '2,3' }] }))).graph)).toBe('1>2 / 2>3');
  });

  it('refuses a sheet with a cell in its far corner', async () => {
    expect((await refusal(workbook({ s: [{ A1: 1 }, { XFD1048576: 2 }] }))).message).toMatch(/cells/);
  });
});
