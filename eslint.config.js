import js from '@eslint/js';
import importX, { createNodeResolver } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Each folder of src, with the folders that it may import from. */
const ENGINE = ['steps', 'drawing', 'analysis', 'algorithms', 'formats', 'mapreduce', 'graph'];
const LAYERS = {
  graph: [],
  mapreduce: ['graph'],
  formats: ['graph'],
  algorithms: ['mapreduce', 'graph'],
  analysis: ['algorithms', 'formats', 'mapreduce', 'graph'],
  drawing: ['graph'],
  steps: ['drawing', 'analysis', 'algorithms', 'mapreduce', 'graph'],
  figures: ['steps', 'drawing', 'graph'],
  saved: ENGINE,
  cli: ENGINE,
  worker: ['saved', ...ENGINE],
  store: ['worker', 'saved', ...ENGINE],
  ui: ['store', 'worker', 'saved', 'figures', ...ENGINE],
};
const PAGE_LAYERS = ['store', 'ui'];
const TESTS = ['**/*.test.ts', 'src/testing/**', 'e2e/**'];

function layerRules([layer, allowed]) {
  const onPage = PAGE_LAYERS.includes(layer);
  const patterns = Object.keys(LAYERS)
    .filter((other) => other !== layer && !allowed.includes(other))
    .map((other) => ({ regex: `^(\\.\\./)+${other}/`, message: `${layer} may not import ${other}.` }));
  if (!onPage) patterns.push({ regex: '^(react|zustand|cytoscape)', message: 'Only the page may use this.' });
  return {
    files: [`src/${layer}/**`],
    ignores: TESTS,
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': onPage ? 'off' : ['error', 'window', 'document', 'localStorage', 'DOMParser'],
    },
  };
}

export default [
  { ignores: ['dist', '.cache', '.venv*', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  ...typescript.configs.strict,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['src/**/*.{ts,tsx}', 'bench/**/*.ts'],
    ignores: TESTS,
    plugins: { 'import-x': importX, 'react-hooks': reactHooks },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts', '.tsx'] })],
    },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
    },
  },
  ...Object.entries(LAYERS).map(layerRules),
];
