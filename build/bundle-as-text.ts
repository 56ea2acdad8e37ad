import { build, type Plugin, type Rolldown } from 'vite';

const SUFFIX = '?bundle';

/** `import code from './file?bundle'` gives a module with all its imports as one text, for a worker that can fetch nothing. */
export const bundleAsText: Plugin = {
  name: 'bundle-as-text',
  enforce: 'pre',
  async load(id) {
    if (!id.endsWith(SUFFIX)) return undefined;
    const { output } = (await build({
      configFile: false,
      publicDir: false,
      logLevel: 'error',
      build: {
        write: false,
        modulePreload: false,
        rolldownOptions: { input: id.slice(0, -SUFFIX.length), output: { codeSplitting: false } },
      },
    })) as Rolldown.RolldownOutput;
    const [{ code, moduleIds }] = output;
    for (const module of moduleIds) if (!module.startsWith('\0')) this.addWatchFile(module.split('?')[0]);
    return { code: `export default ${JSON.stringify(code)};`, moduleType: 'js' };
  },
};
