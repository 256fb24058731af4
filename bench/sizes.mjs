// Bundles parts of the built package as Angular's production build would, without its peers.

import { JavaScriptTransformer } from '@angular/build/private';
import { build } from 'esbuild';
import { gzipSync } from 'node:zlib';

export const CORE = `export { defineRoutes, createRouteTable } from 'rdt-router/core';`;
export const ANGULAR = `export { RdtRouteBuilder, toAngularRoute, provideRdtRouter, RdtRouterService, RDT_LINK_DIRECTIVES } from 'rdt-router';`;

/** Gives the minified code for a module's text, and its gzipped size. */
export async function bundle(contents, { development = false } = {}) {
  const transformer = new JavaScriptTransformer(
    { sourcemap: false, advancedOptimizations: true, jit: false },
    1,
  );
  const link = {
    name: 'link',
    setup: (plugin) =>
      plugin.onLoad({ filter: /fesm2022[\\/]rdt-router/ }, async ({ path }) => ({
        contents: await transformer.transformFile(path, false, false),
        loader: 'js',
      })),
  };
  try {
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: process.cwd() },
      bundle: true,
      minify: true,
      write: false,
      format: 'esm',
      target: 'es2022',
      legalComments: 'none',
      // Not the workspace's, whose paths lead to the source.
      tsconfigRaw: {},
      define: {
        ngDevMode: String(development),
        ngServerMode: 'false',
        ngJitMode: 'false',
        'process.env.NODE_ENV': '"production"',
      },
      external: ['@angular/*', 'rxjs', 'rxjs/*'],
      plugins: [link],
    });
    const code = outputFiles[0].text;
    return { code, bytes: gzipSync(code, { level: 9 }).length };
  } finally {
    await transformer.close();
  }
}
