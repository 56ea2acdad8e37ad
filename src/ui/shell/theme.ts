import { create } from 'zustand';

type Theme = 'light' | 'dark';

const KEY = 'starfold-theme';
const prefersDark = matchMedia('(prefers-color-scheme: dark)');

let chosen: string | null = null;
try {
  chosen = localStorage.getItem(KEY);
} catch {
  // Storage is blocked, so the system's theme holds.
}

function systemTheme(): Theme {
  return prefersDark.matches ? 'dark' : 'light';
}

function applyTheme(): Theme {
  const theme = chosen === 'light' || chosen === 'dark' ? chosen : systemTheme();
  document.documentElement.dataset.theme = theme;
  return theme;
}

export const useTheme = create<Theme>(applyTheme);

prefersDark.addEventListener('change', () => useTheme.setState(applyTheme(), true));

/** Choosing the system's own theme goes back to following the system. */
export function setTheme(theme: Theme): void {
  chosen = theme === systemTheme() ? '' : theme;
  useTheme.setState(applyTheme(), true);
  try {
    localStorage.setItem(KEY, chosen);
  } catch {
    // The choice then lasts until the page is closed.
  }
}
