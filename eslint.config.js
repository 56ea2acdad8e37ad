import js from '@eslint/js';
import importX, { createNodeResolver } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The parts of src, from the bottom up. Each may import those before it. */
const LAYERS = [
  'engine/common',
  'engine/sorting',
  'engine/graph',
  'engine/mapreduce',
  'engine/algorithms',
  'reading',
  'engine/analysis',
  'pictures/layout',
  'engine/steps',
  'pictures/figures',
  'pictures/machines',
  'pictures/overview',
  'program',
  'command',
  'state/saved',
  'state/teaching',
  'worker',
  'state/store',
  'interface',
];
const TESTS = ['**/*.test.ts', 'src/testing/**', 'e2e/**'];

function layerRules(layer, place) {
  const onPage = layer === 'interface';
  const above = [...new Set([...LAYERS.slice(place + 1), 'command'])].filter((other) => other !== layer);
  const patterns = above.map((other) => ({
    // From inside its own group, a part is reached without the group's name.
    regex: `^(\\.\\./)+${other.replace(/^\w+\//, '($&)?')}(/|$)`,
    message: `${layer} may not import ${other}.`,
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
      'react-hooks/exhaustive-deps': ['error', { additionalHooks: 'useAnswer' }],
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
  ...LAYERS.map(layerRules),
  {
    files: ['src/interface/**'],
    ignores: [...TESTS, 'src/interface/browser/**'],
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        // The store hands the worker's answers on, so the interface may name their types.
        { patterns: [{ regex: '/worker/', allowTypeImports: true, message: 'Ask the store.' }] },
      ],
    },
  },
];
