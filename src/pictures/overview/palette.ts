import { PAPER } from '../figures/palette';

export type Theme = 'light' | 'dark';

export interface Palette {
  paper: string;
  ink: string;
  key: string;
  /** By hue: grey, the clear colours from the clearest on, then the soft ones that the small groups share. */
  hues: string[];
}

export const GREY = 0;
export const CLEAR_HUES = 10;
export const SOFT_HUES = 12;

/** The first few clear colours differ in lightness as well as in hue, for colour-blind readers. */
export const PALETTES: Record<Theme, Palette> = {
  light: {
    paper: PAPER.panel,
    ink: PAPER.ink,
    key: PAPER.key,
    hues: `#69748c
      #5b47d6 #ee6a1a #0fa595 #e9b308 #d62f7f #38a3f1 #5c9a1b #9a5a2b #b565e8 #1d5d85
      #e58a7b #dba05c #bdb04e #8fbb62 #5cbf92 #4dbcc0 #68aee0 #8f9fec #b78fe0 #d786c0 #b39784 #7fa3a0`.split(
      /\s+/,
    ),
  },
  dark: {
    paper: '#171b24',
    ink: '#e9ecf3',
    key: '#86b5ff',
    hues: `#8e9ab3
      #8f80ff #ff8a3d #25d0b8 #ffd84a #ff5fa5 #5cc0ff #93d63f #d09a6a #dc9bff #b8e2f2
      #c9766a #bf8c4e #a59a45 #7ba355 #4da77e #41a4a8 #5897c6 #7b8ad2 #9f7bc6 #bd73a8 #9c8371 #6d8e8b`.split(
      /\s+/,
    ),
  },
};

export function channelsOf(colour: string): number[] {
  return [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
}
