import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The folders of src/. Each imports only from those before it. */
const layers = [
  'diagnostics',
  'text',
  'options',
  'examples',
  'diff',
  'styles',
  'client',
  'plugins',
  'source',
  'site',
  'pipeline',
  'components',
  'output',
  'integration',
  'verify',
  'editor',
  'cli',
].map((name) => `src/${name}`);

const noUpwardImports = layers.map((target, index) => ({
  target,
  from: [...layers.slice(index + 1), 'src/index.ts'],
  message: 'A folder imports only from those before it in the list of layers.',
}));

/** A generator's habits stay in its own folder, which only choose.ts knows. */
const generators = ['plain', 'jekyll', 'docusaurus', 'mkdocs', 'vitepress', 'starlight'];
const noGeneratorImports = generators.map((name) => ({
  target: [
    'src/!(source)/**',
    'src/source/*.ts',
    'src/source/!(layouts)/**',
    'src/source/layouts/!(choose).ts',
    `src/source/layouts/!(${name})/*.ts`,
  ],
  from: `src/source/layouts/${name}`,
  message: 'Ask the layout for a trait.',
}));

export default defineConfig(
  { ignores: ['**/dist', 'lib', '.astro'] },
  js.configs.recommended,
  typescript.configs.recommended,
  astro.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/resolver-next': [createNodeResolver()],
      'import-x/extensions': ['.ts', '.js'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
    },
    rules: { 'import-x/no-extraneous-dependencies': ['error', { includeTypes: true }] },
  },
  {
    files: ['src/**/*.{ts,astro}'],
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { zones: [...noUpwardImports, ...noGeneratorImports] }],
    },
  },
  {
    files: ['src/{source,site,plugins,examples}/**/*.ts'],
    ignores: ['src/source/files/disk.ts', 'src/plugins/code/shiki/load-shiki.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^node:fs', message: 'Content is read through src/source/files/files.ts.' }] },
      ],
    },
  },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
);
