import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

// The folders of src. Imports point down this list, never up.
const layers = [
  'cli',
  'results',
  'render',
  'strategy',
  'runner',
  'search',
  'nlp',
  'lp',
  'verify',
  'geometry',
  'input',
  'files',
  'model',
];

// These layers may not even import all that is below them.
const onlyFrom = {
  // It knows no result, and computes nothing.
  render: ['model'],
  // The checker is worth trusting only while it and the search share no code.
  verify: ['input', 'files', 'model'],
  search: layers.slice(layers.indexOf('search')).filter((layer) => layer !== 'verify'),
};

for (const entry of readdirSync(new URL('src', import.meta.url), { withFileTypes: true })) {
  if (entry.isDirectory() && !layers.includes(entry.name)) {
    throw new Error(`src/${entry.name} has no place among the layers in eslint.config.js`);
  }
}

function importRules(layer) {
  const allowed = onlyFrom[layer] ?? layers.slice(layers.indexOf(layer));
  const forbidden = layers.filter((other) => other !== layer && !allowed.includes(other));
  // A selector's pattern cannot hold a slash, so it is spelt \x2F.
  const regex = `^(\\.\\.\\x2F)+((${forbidden.join('|')})\\x2F|index\\.js$)`;
  const message = `src/${layer} imports only from: ${allowed.join(', ')}.`;
  return {
    'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
    // That rule does not see import().
    'no-restricted-syntax': [
      'error',
      { selector: `:matches(ImportExpression, TSImportType)[source.value=/${regex}/]`, message },
    ],
  };
}

export default defineConfig(
  { ignores: ['dist', 'wasm/dist'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['{src,bench,scripts}/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  layers.slice(1).map((layer) => ({
    files: [`src/${layer}/**/*.ts`],
    rules: { 'no-console': 'error', ...importRules(layer) },
  })),
);
