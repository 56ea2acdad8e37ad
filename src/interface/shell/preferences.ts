import { create } from 'zustand';
import { notesIn } from '../browser/world';
import type { Theme } from '../../pictures/overview/palette';

const THEME_KEY = 'starfold-theme';
const prefersDark = matchMedia('(prefers-color-scheme: dark)');
export const prefersStillness = matchMedia('(prefers-reduced-motion: reduce)');

const notes = notesIn(() => localStorage);
const useThemeStore = create<Theme>(() => 'light');

/** The user's own choice, or else the system's. */
function showTheme(chosen?: string): void {
  const theme = chosen === 'light' || chosen === 'dark' ? chosen : prefersDark.matches ? 'dark' : 'light';
  // The page changes first, since the canvases read their colours from it.
  document.documentElement.dataset.theme = theme;
  useThemeStore.setState(theme, true);
  prefersDark.onchange = () => showTheme(chosen);
}

export function followTheme(): void {
  showTheme(notes.get(THEME_KEY));
}

/** Choosing the system's own theme goes back to following the system. */
export function switchTheme(): void {
  const wantsDark = useThemeStore.getState() === 'light';
  const chosen = wantsDark === prefersDark.matches ? '' : wantsDark ? 'dark' : 'light';
  notes.set(THEME_KEY, chosen);
  showTheme(chosen);
}

export function useTheme(): Theme {
  return useThemeStore();
}

export const onThemeChange = useThemeStore.subscribe;
