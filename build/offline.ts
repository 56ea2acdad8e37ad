import type { Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

/** The app is stored at the first visit. Python is large and few need it, so the page stores it at its first use. */
export const offline: Plugin[] = VitePWA({
  registerType: 'prompt',
  injectRegister: false,
  workbox: {
    globPatterns: ['**/*.{html,js,css,svg,woff2,py}'],
    clientsClaim: true,
    navigateFallback: null,
  },
  manifest: {
    name: 'Starfold',
    short_name: 'Starfold',
    theme_color: '#ffffff',
    icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
  },
});
