import { posix } from 'node:path';
import { readApps, type App } from '../app';
import { check, type CheckResult } from '../check/check';
import { formatPattern } from '../matching/pattern';
import { patternOf } from '../routes/route';
import type { Files } from '../source/files';

/** The text of each file, by its path from the workspace's root. */
export type Fixture = Record<string, string>;

export function filesOf(fixture: Fixture): Files {
  return {
    read: (path) => fixture[path.slice(1)],
    folders(folder) {
      const below = Object.keys(fixture).map((path) =>
        posix.relative(folder, `/${path}`).split('/'),
      );
      return [...new Set(below.flatMap(([name, next]) => (next && name !== '..' ? name : [])))];
    },
  };
}

const PACKAGES = {
  '@angular/core':
    'Component Directive Injectable NgModule Input inject importProvidersFrom signal',
  '@angular/router':
    'ActivatedRoute Router RouterLink RouterModule RouterOutlet ROUTES provideRouter',
  'rdt-router': 'bindRoute defineRoutes provideRdtRouter RdtRouteBuilder toAngularRoute',
};

/** Imports what the code uses of Angular and this library, on its first line, so no line moves. */
export function withImports(code: string): string {
  const imports = Object.entries(PACKAGES).flatMap(([from, names]) => {
    const used = names.split(' ').filter((name) => new RegExp(`(?<![.\\w])${name}\\b`).test(code));
    return used.length && !code.includes(`'${from}'`)
      ? `import { ${used.join(', ')} } from '${from}'; `
      : [];
  });
  return imports.join('') + code;
}

/** A standalone app. `files` lie in `src/app`, and `routes.ts` has to export `routes`. */
export function standalone(files: Fixture): Fixture {
  const all: Fixture = {
    'app.ts': `@Component({ selector: 'app-root', imports: [RouterOutlet], template: '<router-outlet />' })
      export class App {}`,
    'config.ts': `import { routes } from './routes';
export const config = { providers: [provideRouter(routes)] };`,
    ...files,
  };
  return {
    'angular.json': JSON.stringify({
      projects: { shop: { architect: { build: { builder: '@angular/build:application' } } } },
    }),
    'src/main.ts': `import { bootstrapApplication } from '@angular/platform-browser';
      import { App } from './app/app';
      import { config } from './app/config';
      bootstrapApplication(App, config);`,
    ...Object.fromEntries(
      Object.entries(all).map(([name, code]) => [
        `src/app/${name}`,
        name.endsWith('.ts') ? withImports(code) : code,
      ]),
    ),
  };
}

export function read(fixture: Fixture): App {
  return readApps(filesOf(fixture), '/')[0];
}

/** Each route's whole pattern, and `?` for what was not read. */
export function patternsOf(fixture: Fixture): string[] {
  return read(fixture).routes.all.map((route) =>
    route.parts ? formatPattern(patternOf(route) ?? []) : '?',
  );
}

export function checked(fixture: Fixture): CheckResult {
  return check(readApps(filesOf(fixture), '/'), '/');
}
