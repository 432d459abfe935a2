import js from '@eslint/js';
import typescript from 'typescript-eslint';

/** Imports go one way: repl -> engine -> render. */
function forbidImports(folder, forbidden) {
  const regex = `^(\\.\\./)+(${forbidden.join('|')})/`;
  const message = `src/${folder} must not depend on ${forbidden.join(' or ')}.`;
  return {
    files: [`src/${folder}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
  };
}

export default typescript.config(
  { ignores: ['dist', '.cache'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    rules: {
      'no-undef': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['src/**'],
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      'max-lines': ['error', { max: 500, skipBlankLines: true, skipComments: true }],
    },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
  forbidImports('engine', ['repl']),
  forbidImports('render', ['repl', 'engine']),
);
