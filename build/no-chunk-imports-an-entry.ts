import type { Plugin } from 'vite';

/** WebKit runs a worker's entry a second time when a chunk imports it, and two engines then answer one port. */
export const noChunkImportsAnEntry: Plugin = {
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
