import type { Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { PYODIDE_FILES, PYODIDE_FOLDER } from '../src/program/pyodide-files.js';

/** The app is stored at the first visit. Python is large and few need it, so it is stored at its first use. */
export const offline: Plugin[] = VitePWA({
  registerType: 'prompt',
  injectRegister: false,
  workbox: {
    globPatterns: ['**/*.{html,js,css,svg,woff2,py}'],
    clientsClaim: true,
    navigateFallback: null,
    runtimeCaching: [
      {
        urlPattern: new RegExp(`/${PYODIDE_FOLDER}`),
        handler: 'CacheFirst',
        // The limit drops an earlier release's Python.
        options: { cacheName: 'starfold-python', expiration: { maxEntries: PYODIDE_FILES.length } },
      },
    ],
  },
  manifest: {
    name: 'Starfold',
    short_name: 'Starfold',
    theme_color: '#ffffff',
    icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
  },
});
