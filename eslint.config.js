import js from '@eslint/js';
import angular from 'angular-eslint';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';

const LIBRARY = 'projects/router';
const TESTS = ['**/*.spec.ts', '**/*.test-d.ts', `${LIBRARY}/**/test/**`, 'apps/*-e2e/**'];
const ANGULAR = '@angular/(core|common|router)(/rxjs-interop)?|rxjs';

/** The folders of an entry point, from the ground up. Each may import only those before it. */
const LAYERS = {
  core: ['errors', 'types', 'text', 'model', 'reading', 'writing', 'declaring'],
  src: ['support', 'state', 'decisions', 'api'],
  cli: ['matching', 'source', 'values', 'routes', 'links', 'check', 'map'],
};

/**
 * Lets the source of one entry point import only its own files and the given packages, and each of
 * its layers only those below.
 */
function entryPoint(folder, packages) {
  const others = ['core', 'src', 'menu', 'store', 'ssr', 'testing', 'schematics', 'test'].join('|');
  const patterns = [
    { regex: `^(?!\\.|(${packages})$)`, message: `${folder} may not import this package.` },
    { regex: `^(\\.\\./)+(${others})(/|$)`, message: 'Import another entry point by its name.' },
    { regex: '^@angular/', importNamePattern: '^ɵ', message: 'This symbol is private to Angular.' },
  ];
  const restrict = (path, ...more) => ({
    files: [`${LIBRARY}/${path}/**/*.ts`],
    ignores: TESTS,
    rules: {
      '@typescript-eslint/no-restricted-imports': ['error', { patterns: [...patterns, ...more] }],
    },
  });
  const layers = (LAYERS[folder] ?? []).map((layer, i, all) =>
    restrict(`${folder}/${layer}`, {
      regex: `^(\\.\\./)+(${[...all.slice(i + 1), 'index', 'private-exports'].join('|')})(/|$)`,
      message: `${layer} lies below this folder, and may not import it.`,
      // A route and a match mention each other, so core's types cannot be put in layers.
      allowTypeImports: folder === 'core',
    }),
  );
  return [restrict(folder), ...layers];
}

export default defineConfig(
  globalIgnores(['dist', 'tmp', '.angular', '.nx', 'test-results', 'playwright-report']),
  js.configs.recommended,
  {
    files: ['**/*.{js,mjs,cjs}'],
    languageOptions: {
      globals: Object.fromEntries(
        ['console', 'process', 'URL', 'fetch', 'performance', 'Buffer', 'setTimeout'].map(
          (name) => [name, 'readonly'],
        ),
      ),
    },
  },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.strict, angular.configs.tsRecommended],
    processor: angular.processInlineTemplates,
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createTypeScriptImportResolver({ project: 'tsconfig.json' })],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
      // A function takes `ParamsCheck` for the compiler alone.
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_check$' }],
      '@typescript-eslint/no-non-null-assertion': 'off',
    },
  },
  {
    files: [`${LIBRARY}/**/*.ts`, 'apps/**/*.ts'],
    ignores: TESTS,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['**/*.html'],
    extends: [angular.configs.templateRecommended, angular.configs.templateAccessibility],
  },
  entryPoint('core', ''),
  entryPoint('src', `rdt-router/core|${ANGULAR}`),
  entryPoint('menu', `rdt-router(/core)?|${ANGULAR}`),
  entryPoint('store', `rdt-router(/core)?|${ANGULAR}`),
  entryPoint('ssr', `rdt-router(/core)?|@angular/ssr|${ANGULAR}`),
  entryPoint('testing', `rdt-router(/core)?|@angular/(core|common|router)/testing|${ANGULAR}`),
  entryPoint('cli', 'node:\\w+|typescript|@angular/compiler'),
  {
    files: ['apps/**/*.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: 'projects/', message: 'Use the package by its public names.' }] },
      ],
    },
  },
);
