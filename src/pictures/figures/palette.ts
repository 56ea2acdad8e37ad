/** The light theme's colours, by the names of its variables. Figures go on white paper whatever the page's theme. */
export const PAPER = {
  panel: '#ffffff',
  raised: '#eef0f4',
  rule: '#dfe2e9',
  ink: '#1b2130',
  muted: '#566074',
  edge: '#7a8397',
  faint: '#b4bac8',
  key: '#1a58c4',
  'key-wash': '#e4edfd',
  minimum: '#8a5200',
  'minimum-ring': '#e09a10',
  'minimum-wash': '#fdf0d3',
  new: '#00705a',
  duplicate: '#a82a7f',
  'component-0': '#dcd5fb',
  'component-1': '#c4e7f2',
  'component-2': '#fbd9cf',
  'component-3': '#dcebb9',
  'component-4': '#e6dccb',
  'component-5': '#d5dbe6',
  'series-0': '#5646c0',
  'series-1': '#c4501b',
  'series-2': '#11788f',
  'series-3': '#5d7313',
  'series-4': '#1b2130',
  'series-5': '#85623a',
};

export type ThemeColour = keyof typeof PAPER;
/** A theme's colour, or one that is the same in both. */
export type Colour = ThemeColour | `#${string}`;

function isThemed(colour: Colour): colour is ThemeColour {
  return Object.hasOwn(PAPER, colour);
}

export function onPaper(colour: Colour): string {
  return isThemed(colour) ? PAPER[colour] : colour;
}

export function onScreen(colour: Colour): string {
  return isThemed(colour) ? `var(--${colour})` : colour;
}
