import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Arrows point one way: each folder of src/main, and the others that it may import. */
const LAYERS = {
  util: [],
  engine: ['util'],
  host: ['util', 'engine'],
  store: ['util', 'engine', 'host'],
  remote: ['util', 'engine', 'host', 'store'],
  app: ['util', 'engine', 'host', 'store', 'remote'],
  actions: ['util', 'engine', 'host', 'store', 'remote', 'app'],
  api: ['util', 'engine', 'host', 'store', 'app', 'actions'],
  cli: ['util', 'engine', 'host', 'store', 'app', 'actions', 'api'],
  desktop: ['util', 'engine', 'host', 'store', 'app', 'actions', 'api'],
};

function restrictImports(files, patterns) {
  return { files, rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] } };
}

const layerRules = Object.entries(LAYERS).map(([layer, allowed]) => {
  const others = Object.keys(LAYERS).filter((other) => other !== layer && !allowed.includes(other));
  return restrictImports(
    [`src/main/${layer}/**`],
    [
      { regex: `^(\\.\\./)+(${others.join('|')})/`, message: `${layer}/ may import only: ${allowed.join(', ')}.` },
      ...(layer === 'desktop' ? [] : [{ regex: '^electron$', message: 'Only desktop/ imports electron.' }]),
      ...(layer === 'engine' ? [{ regex: '^(node:|zod$)', message: 'The engine is pure functions.' }] : []),
    ],
  );
});

export default defineConfig(
  { ignores: ['out', 'dist'] },
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: 'error',
      // Dates, maps and sets here are values that are replaced, never state that is changed in place.
      'svelte/prefer-svelte-reactivity': 'off',
      'no-irregular-whitespace': ['error', { skipRegExps: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['src/**/*.{ts,svelte}', 'scripts/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true, extraFileExtensions: ['.svelte'] } },
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['src/**/*.ts', 'scripts/**/*.ts'], extends: [ts.configs.recommendedTypeChecked] },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  layerRules,
  restrictImports(
    ['src/shared/**'],
    [{ regex: '^(?!\\./|luxon$|intl-messageformat$)', message: 'Both main and the pages load these.' }],
  ),
  restrictImports(
    ['src/renderer/**'],
    [{ regex: '/main/', allowTypeImports: true, message: 'Pages import only types from main.' }],
  ),
  {
    files: ['src/main/engine/**'],
    rules: {
      'no-restricted-syntax': ['error', { selector: ':function[async=true]', message: 'The engine has no promises.' }],
      'no-restricted-properties': [
        'error',
        { object: 'Date', property: 'now', message: 'Take the instant as a parameter.' },
      ],
    },
  },
);
