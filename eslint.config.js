import js from '@eslint/js';
import importX, { createNodeResolver } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Each folder of src, with the folders that it may import from. */
const BASE = ['graph', 'sorting', 'common'];
const ENGINE = [
  'program',
  'overview',
  'machines',
  'steps',
  'drawing',
  'analysis',
  'algorithms',
  'formats',
  'mapreduce',
  ...BASE,
];
const below = (layer) => ENGINE.slice(ENGINE.indexOf(layer) + 1);
const LAYERS = {
  common: [],
  sorting: ['common'],
  graph: ['sorting', 'common'],
  mapreduce: BASE,
  formats: BASE,
  algorithms: ['mapreduce', ...BASE],
  analysis: below('analysis'),
  drawing: BASE,
  steps: below('steps'),
  machines: below('machines'),
  overview: below('overview'),
  program: below('program'),
  figures: ENGINE,
  saved: ENGINE,
  teaching: ['saved', ...ENGINE],
  cli: ENGINE,
  worker: ['saved', 'figures', ...ENGINE],
  store: ['teaching', 'worker', 'saved', 'figures', ...ENGINE],
  browser: ['store', 'worker', ...ENGINE],
  ui: ['teaching', 'store', 'saved', 'figures', ...ENGINE],
};
const PAGE_LAYERS = ['browser', 'ui'];
const TESTS = ['**/*.test.ts', 'src/testing/**', 'e2e/**'];

function layerRules([layer, allowed]) {
  const onPage = PAGE_LAYERS.includes(layer);
  const patterns = Object.keys(LAYERS)
    .filter((other) => other !== layer && !allowed.includes(other))
    .map((other) => ({
      regex: `^(\\.\\./)+${other}/`,
      message: `${layer} may not import ${other}.`,
      // The store hands the worker's answers on, so the interface may name their types.
      allowTypeImports: layer === 'ui' && other === 'worker',
    }));
  if (!onPage)
    patterns.push({ regex: '^(react|zustand$|cytoscape)', message: 'Only the page may use this.' });
  return {
    files: [`src/${layer}/**`],
    ignores: TESTS,
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': onPage
        ? 'off'
        : ['error', 'window', 'document', 'history', 'location', 'localStorage', 'DOMParser'],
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
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: TESTS,
    rules: {
      'no-restricted-syntax': [
        'error',
        { selector: 'Program > VariableDeclaration[kind=let]', message: 'Give this state an owner.' },
      ],
    },
  },
  ...Object.entries(LAYERS).map(layerRules),
];
