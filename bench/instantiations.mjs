// Counts the type instantiations for a file that declares routes and navigates to each once.

import { resolve } from 'node:path';
import ts from 'typescript';
import { routeTree, typedPath } from './route-tree.mjs';

const paramsOf = (segments) =>
  `{ ${segments.flatMap(({ name, type }) => (name ? `${name}: ${type === 'integer' ? 1 : "'a'"}` : [])).join(', ')} }`;
const keysOf = (route) => (route.parent ? keysOf(route.parent) + '.' : '') + `r${route.id}`;
const rootsOf = (routes) => routes.filter((route) => !route.parent);
const SERVICE = `import { RdtRouterService } from 'rdt-router'; declare const router: RdtRouterService;`;

export const PROGRAMS = {
  /** Joined by `setParent`, so that every ancestor's params are checked too. */
  builder: (routes) => [
    `import { RdtRouteBuilder } from 'rdt-router'; ${SERVICE}`,
    ...routes.map((route) => {
      const parent = route.parent ? `.setParent(r${route.parent.id})` : '';
      return `const r${route.id} = new RdtRouteBuilder()${parent}.setName('Page').setPath('${typedPath(route)}').build();`;
    }),
    ...routes.map((route) => `router.navigate(r${route.id}, ${paramsOf(route.segments)});`),
  ],

  /** The same below a sticky language, which no link gives. */
  sticky: (routes) => {
    const [imports, ...rest] = PROGRAMS.builder(routes);
    return [
      imports,
      `const lang = new RdtRouteBuilder().setPath(':lang').setParam('lang', ['en', 'de'], { sticky: true, default: 'en' }).build();`,
      ...rest.map((line) => line.replace('Builder().setName', 'Builder().setParent(lang).setName')),
    ];
  },

  defineRoutes: (routes) => {
    const nodes = (siblings) =>
      `{ ${siblings.map((route) => `r${route.id}: { path: '${typedPath(route)}'${route.children[0] ? `, children: ${nodes(route.children)}` : ''} }`).join(',\n')} }`;
    return [
      `import { defineRoutes } from 'rdt-router'; ${SERVICE}`,
      `const routes = defineRoutes(${nodes(rootsOf(routes))});`,
      ...routes.map(
        (route) => `router.navigate(routes.${keysOf(route)}, ${paramsOf(route.segments)});`,
      ),
    ];
  },

  'typesafe-routes': (routes) => {
    const part = (segment) =>
      segment.name
        ? `${segment.type === 'integer' ? 'int' : 'str'}('${segment.name}')`
        : `'${segment}'`;
    const nodes = (siblings) =>
      `{ ${siblings.map((route) => `r${route.id}: { path: [${route.own.map(part)}]${route.children[0] ? `, children: ${nodes(route.children)}` : ''} }`).join(',\n')} }`;
    return [
      `import { createRoutes, int, renderPath, str } from 'typesafe-routes';`,
      `const routes = createRoutes(${nodes(rootsOf(routes))});`,
      ...routes.map((route) => `renderPath(routes.${keysOf(route)}, ${paramsOf(route.segments)});`),
    ];
  },
};

/** Type-checks one of `PROGRAMS` for a tree of this size. It throws if that does not compile. */
export function countInstantiations(name, size) {
  const file = resolve('bench/generated.ts');
  const text = PROGRAMS[name](routeTree(size)).join('\n');
  const options = {
    strict: true,
    skipLibCheck: true,
    noEmit: true,
    types: [],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (path) => (resolve(path) === file ? text : readFile(path));
  const program = ts.createProgram([file], options, host);
  const [error] = ts.getPreEmitDiagnostics(program);
  if (error)
    throw new Error(`${name}: ${ts.flattenDiagnosticMessageText(error.messageText, '\n')}`);
  return program.getInstantiationCount();
}
