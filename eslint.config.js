import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const forbidImports = (group, message) => ({
  'no-restricted-imports': ['error', { patterns: [{ group, message }] }],
});

export default defineConfig(
  { ignores: ['dist', 'build', 'web/sdk/engine/generated'] },
  js.configs.recommended,
  typescript.configs.strict,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['web/sdk/**'],
    rules: forbidImports(['react', 'react-*', '**/app/**', '**/cli/**'], 'The SDK stands alone.'),
  },
  {
    files: ['web/app/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      ...forbidImports(['**/sdk/**', '**/cli/**'], "Import from 'tardy-lab'."),
    },
  },
);
