import js from '@eslint/js';
import vue from 'eslint-plugin-vue';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** What each layer of `lib` may not import, so that the flow from readers to workspace stays one way. */
const FORBIDDEN = {
  'diagnostics,support': [
    'model',
    'readers',
    'languages',
    'check',
    'schema',
    'cartridges',
    'writers',
    'workspace',
    'importers',
    'commands',
    'cli',
  ],
  model: [
    'readers',
    'languages',
    'check',
    'schema',
    'cartridges',
    'writers',
    'workspace',
    'importers',
    'commands',
    'cli',
  ],
  'readers,languages': ['check', 'schema', 'cartridges', 'writers', 'workspace', 'importers', 'commands', 'cli'],
  check: ['cartridges', 'writers', 'workspace', 'importers', 'commands', 'cli'],
  'schema,cartridges': ['readers', 'languages', 'check', 'writers', 'workspace', 'importers', 'commands', 'cli'],
  'writers,workspace': ['importers', 'commands', 'cli'],
  'commands,importers': ['lsp', 'cli'],
  lsp: ['cli'],
};

const layers = Object.entries(FORBIDDEN).map(([folders, forbidden]) => ({
  files: folders.split(',').map((folder) => `lib/${folder}/**`),
  rules: {
    'no-restricted-imports': ['error', { patterns: [{ regex: `^yeoman-|^(\\.\\./)+(${forbidden.join('|')})/` }] }],
  },
}));

export default typescript.config(
  { ignores: ['dist', 'target', '.example', '.test-output', 'editors/*/dist'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['test/**'], languageOptions: { globals: { ...globals.mocha, ...globals.browser } } },
  {
    files: ['{lib,generators}/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
  },
  {
    files: ['templates/**/*.{ts,vue}', 'editors/**/*.ts'],
    extends: [typescript.configs.recommended, vue.configs['flat/essential']],
    languageOptions: { globals: globals.browser, parserOptions: { parser: typescript.parser } },
  },
  {
    files: ['**/*.{ts,vue}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  ...layers,
  {
    // `ivif` runs these without loading Yeoman.
    files: ['generators/*/*.ts'],
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex: '^yeoman-' }] }] },
  },
);
