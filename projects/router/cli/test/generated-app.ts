import fc from 'fast-check';
import { standalone, type Fixture } from './fixture';

/** A route of a generated app. One with `commands` has a page, with a link and a `go()` method. */
export interface Sketch {
  path: string;
  commands?: string[];
  redirectTo?: string;
  full?: boolean;
  canMatch?: boolean;
  lazy?: boolean;
  children?: Sketch[];
}

export interface Page {
  readonly selector: string;
  readonly file: string;
  /** A URL that fits its route. */
  readonly url: string;
}

const word = fc.constantFrom('a', 'b', 'c');
const commands = fc
  .tuple(
    fc.constantFrom(
      '/',
      '/a',
      '/b/',
      '.',
      './a',
      'b',
      'a/b',
      '..',
      '../',
      '../a',
      '../..',
      '../../b',
    ),
    // With more words, most links would be broken.
    fc.oneof(fc.constant([]), fc.array(word, { maxLength: 2 })),
  )
  .map(([first, others]) => [first, ...others]);
const path = fc.constantFrom('', '', 'a', 'a', 'b', 'c', ':id', ':key', 'a/b', 'a/:id', ':id/b');

function sketches(depth: number, withGuards: boolean): fc.Arbitrary<Sketch[]> {
  const canMatch = fc.constantFrom(
    undefined,
    ...(withGuards ? [undefined, undefined, true, false] : []),
  );
  const page = fc.record({ path, commands, canMatch, full: fc.boolean() });
  const redirect = fc.record({
    path,
    redirectTo: fc.constantFrom('a', 'b', 'a/b', '/a', '/c/a'),
    full: fc.boolean(),
  });
  const parent = () =>
    fc.record({
      path,
      canMatch,
      commands: fc.option(commands, { nil: undefined, freq: 2 }),
      lazy: fc.boolean(),
      children: sketches(depth - 1, withGuards),
    });
  const catchAll = fc.record({ path: fc.constant('**'), commands, canMatch });
  const kinds: fc.Arbitrary<Sketch>[] = [
    page,
    page,
    page,
    redirect,
    ...(depth ? [parent(), parent(), parent()] : []),
  ];
  // Rare, as it shadows all that follows it.
  if (withGuards) kinds.push(...kinds, ...kinds, catchAll);
  return fc.array(fc.oneof(...kinds), { minLength: 1, maxLength: 4 });
}

/** `withGuards` also allows a `**` anywhere. Both make `check` more lenient than Angular. */
export function generatedApps(
  withGuards: boolean,
): fc.Arbitrary<{ fixture: Fixture; pages: Page[] }> {
  return fc
    .tuple(sketches(2, withGuards), fc.boolean())
    .map(([routes, catchAll]) =>
      write(catchAll ? [...routes, { path: '**', commands: ['/'] }] : routes),
    );
}

/** Every URL of up to three segments. */
export const URLS = [0, 1, 2].reduce(
  (urls) => ['', ...urls.flatMap((url) => ['a', 'b', 'x'].map((segment) => `/${segment}${url}`))],
  [''],
);

function write(top: Sketch[]): { fixture: Fixture; pages: Page[] } {
  const files: Fixture = {};
  const pages: Page[] = [];
  let lazyFiles = 0;

  const writeFile = (name: string, routes: Sketch[], url: string): void => {
    const imports: string[] = [];
    const list = listOf(routes, url, imports);
    files[`${name}.ts`] = `${imports.join('')}export const routes = ${list};`;
  };
  const listOf = (routes: Sketch[], above: string, imports: string[]): string => {
    const objects = routes.map(({ path, commands, redirectTo, full, canMatch, lazy, children }) => {
      const url = path ? `${above}/${path.replace(/:\w+|\*\*/, 'x')}` : above;
      const fields = [`path: '${path}'`];
      if (redirectTo) fields.push(`redirectTo: '${redirectTo}'`);
      if (full || (redirectTo && !path)) fields.push(`pathMatch: 'full'`);
      if (canMatch !== undefined) fields.push(`canMatch: [() => ${canMatch}]`);
      if (commands) {
        const name = `page${pages.length}`;
        pages.push({ selector: `app-${name}`, file: `src/app/${name}.ts`, url });
        files[`${name}.ts`] = pageCode(name, commands);
        imports.push(`import { Page as ${name} } from './${name}';\n`);
        fields.push(`component: ${name}`);
      }
      if (children && lazy) {
        const name = `lazy${lazyFiles++}`;
        writeFile(name, children, url);
        fields.push(`loadChildren: () => import('./${name}').then((file) => file.routes)`);
      } else if (children) {
        fields.push(`children: ${listOf(children, url, imports)}`);
      }
      return `{ ${fields.join(', ')} }`;
    });
    return `[\n${objects.join(',\n')}]`;
  };
  writeFile('routes', top, '');
  return { fixture: standalone(files), pages };
}

function pageCode(name: string, commands: string[]): string {
  const list = `['${commands.join("', '")}']`;
  // Angular's link throws while it renders if it has too many `..`.
  const link = commands[0].startsWith('..') ? '' : `<a [routerLink]="${list}"></a>`;
  return `
@Component({ selector: 'app-${name}', imports: [RouterLink, RouterOutlet], template: \`${name} ${link}<router-outlet />\` })
export class Page {
  private readonly router = inject(Router);
  private readonly route = inject(ActivatedRoute);
  go() {
    return this.router.navigate(${list}, { relativeTo: this.route });
  }
}`;
}
