import type { Point } from '../graph/positions';
import { rounded, type Figure, type Shape, type Stroke } from './shapes';

/** In points: about the text width of a page, which also keeps every length inside TeX's range. */
const WIDEST = 460;
const POINTS_PER_PIXEL = 0.6;

const COMMANDS: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '"': '\\textquotedbl{}',
  "'": '\\textquotesingle{}',
  '`': '\\textasciigrave{}',
  '-': '-{}',
  ',': ',{}',
  '×': '$\\times$',
  '→': '$\\rightarrow$',
  '−': '$-$',
  '…': '\\dots{}',
  '’': "'",
};
/** What pdfLaTeX can set with T1 fonts: ASCII and most Latin letters. */
const SETTABLE = /[ -~·À-ÖØ-öø-ĥĨ-ķĹ-ľŁ-ňŊ-ťŨ-ž]/;

/** Any other character is written as its code point, so that the file always compiles. */
export function latexText(text: string): string {
  const write = (character: string): string => {
    if (Object.hasOwn(COMMANDS, character)) return COMMANDS[character];
    if ('#$%&_{}'.includes(character)) return `\\${character}`;
    return SETTABLE.test(character)
      ? character
      : `{[U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}]}`;
  };
  return [...text].map(write).join('');
}

function colourName(hex: string): string {
  return `c${hex.slice(1)}`;
}

function commandOf(shape: Shape, scale: number): string {
  const length = (pixels: number): string => `${(pixels * scale).toFixed(2)}pt`;
  const place = ({ x, y }: Point): string => `(${rounded(x * scale)},${rounded(-y * scale)})`;
  const pen = ({ colour, width, dash }: Stroke): string =>
    `draw=${colourName(colour)},line width=${length(width)}${dash ? `,dash pattern=on ${length(dash[0])} off ${length(dash[1])}` : ''}`;
  if (shape.kind === 'polygon')
    return `\\fill[${colourName(shape.fill)}] ${shape.points.map(place).join(' -- ')} -- cycle;`;
  if (shape.kind === 'curve') {
    const [start, first, second, end] = shape.points.map(place);
    return `\\path[${pen(shape.stroke)}] ${start} .. controls ${first} and ${second} .. ${end};`;
  }
  if (shape.kind === 'pill') {
    const { centre, width, height, fill, stroke } = shape;
    const corner = (side: number): string =>
      place({ x: centre.x + (side * width) / 2, y: centre.y + (side * height) / 2 });
    const filling = fill ? `,fill=${colourName(fill)}` : '';
    return `\\path[${pen(stroke)}${filling},rounded corners=${length(height / 2 - 0.2)}] ${corner(-1)} rectangle ${corner(1)};`;
  }
  const { at, text, size, colour, bold, anchor } = shape;
  const style = `text=${colourName(colour)},anchor=base${anchor === 'start' ? ' west' : ''},scale=${((size * scale) / 10).toFixed(3)}`;
  return `\\node[${style}] at ${place({ x: at.x, y: at.y + 0.35 * size })} {${bold ? '\\bfseries ' : ''}${latexText(text)}};`;
}

/** A whole document. The tikzpicture holds its own colours, so it can be pasted into another. */
export function toTikz({ width, shapes }: Figure): string {
  const scale = Math.min(POINTS_PER_PIXEL, WIDEST / width);
  const colours = new Set(
    shapes.flatMap((shape) => [
      'stroke' in shape && shape.stroke.colour,
      'fill' in shape && shape.fill,
      'colour' in shape && shape.colour,
    ]),
  );
  return [
    '\\documentclass{article}',
    '\\usepackage[T1]{fontenc}',
    '\\usepackage[margin=2cm]{geometry}',
    '\\usepackage{tikz}',
    '\\pagestyle{empty}',
    '\\begin{document}',
    '\\noindent',
    '\\begin{tikzpicture}[x=1pt,y=1pt,every node/.style={inner sep=0,font=\\sffamily}]',
    ...[...colours].flatMap((hex) =>
      hex ? `\\definecolor{${colourName(hex)}}{HTML}{${hex.slice(1).toUpperCase()}}` : [],
    ),
    ...shapes.map((shape) => commandOf(shape, scale)),
    '\\end{tikzpicture}',
    '\\end{document}\n',
  ].join('\n');
}
