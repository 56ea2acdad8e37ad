import { defineConfig } from 'vite';

export default defineConfig({
  publicDir: false,
  logLevel: 'warn',
  build: {
    ssr: true,
    outDir: '.cache/bench/code',
    target: 'node20',
    rolldownOptions: {
      input: [
        'bench/main.ts',
        'bench/programs/graphology.ts',
        'bench/programs/iterations.ts',
        'bench/programs/layout.ts',
        'bench/programs/peak-memory.ts',
      ],
    },
  },
});
