import react from '@vitejs/plugin-react';
import type { Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig, type ViteUserConfig } from 'vitest/config';

// Cytoscape and the dialogs set styles from script, which is why inline styles are allowed.
const POLICY = [
  "default-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** Only in the build: the development server needs an inline script and a socket. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: () => [
    {
      tag: 'meta',
      attrs: { 'http-equiv': 'Content-Security-Policy', content: POLICY },
      injectTo: 'head-prepend',
    },
  ],
};

/** WebKit runs a worker's entry a second time when a chunk imports it, and two engines then answer one port. */
const noChunkImportsAnEntry: Plugin = {
  name: 'no-chunk-imports-an-entry',
  generateBundle(_, bundle) {
    const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
    const entries = chunks.filter(({ isEntry }) => isEntry).map(({ fileName }) => fileName);
    for (const { fileName, imports, dynamicImports } of chunks) {
      const entry = [...imports, ...dynamicImports].find((name) => entries.includes(name));
      if (entry) this.error(`${fileName} imports the entry ${entry}.`);
    }
  },
};

const app: ViteUserConfig = {
  base: './',
  plugins: [
    react(),
    contentSecurityPolicy,
    noChunkImportsAnEntry,
    VitePWA({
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
    }),
  ],
  build: {
    outDir: 'dist/app',
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    chunkSizeWarningLimit: 1000,
    license: { fileName: 'licenses.md' },
    // All that the first screen needs goes into one chunk, which leaves the entry nothing to import.
    rolldownOptions: {
      preserveEntrySignatures: 'allow-extension',
      output: {
        codeSplitting: {
          groups: [{ name: 'app', tags: ['$initial'], test: (id) => !/(index\.html|main\.tsx)$/.test(id) }],
        },
      },
    },
  },
  worker: { format: 'es', plugins: () => [noChunkImportsAnEntry] },
  test: { include: ['src/**/*.test.ts'], testTimeout: 120_000 },
};

/** The command holds its libraries, so the installed package depends on nothing. */
const command: ViteUserConfig = {
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    outDir: 'dist/cli',
    target: 'node20',
    license: { fileName: 'licenses.md' },
    rolldownOptions: { output: { chunkFileNames: '[name]-[hash].js' } },
  },
};

export default defineConfig(({ isSsrBuild }) => (isSsrBuild ? command : app));
