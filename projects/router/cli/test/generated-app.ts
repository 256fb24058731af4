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
  /** The path of a sibling that mounts the same children, and how both get them. */
  twin?: { path: string; form: (typeof FORMS)[number] };
  /** The paths that a `map()` gives a page, in place of its own. */
  mapped?: string[];
}

export interface Page {
  readonly selector: string;
  readonly file: string;
  /** A URL that fits its route. */
  readonly url: string;
}

const FORMS = ['eager', 'lazy', 'default', 'module'] as const;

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

function sketches(depth: number, withGuards: boolean, repeats: boolean): fc.Arbitrary<Sketch[]> {
  const repeated = <Value>(value: fc.Arbitrary<Value>, often: number) =>
    fc.oneof(
      { arbitrary: fc.constant(undefined), weight: 6 },
      { arbitrary: value, weight: repeats ? often : 0 },
    );
  const canMatch = fc.constantFrom(
    undefined,
    ...(withGuards ? [undefined, undefined, true, false] : []),
  );
  const mapped = repeated(fc.array(path, { minLength: 2, maxLength: 2 }), 1);
  const page = fc.record({ path, commands, canMatch, mapped, full: fc.boolean() });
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
      twin: repeated(fc.record({ path, form: fc.constantFrom(...FORMS) }), 4),
      children: sketches(depth - 1, withGuards, repeats),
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

/**
 * @param withGuards Also allows a `**` anywhere. Both make `check` more lenient than Angular.
 * @param repeats Allows lists that are mounted twice, and routes that a `map()` makes.
 */
export function generatedApps(
  withGuards: boolean,
  repeats = false,
): fc.Arbitrary<{ fixture: Fixture; pages: Page[] }> {
  return fc
    .tuple(sketches(2, withGuards, repeats), fc.boolean())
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
  let pageFiles = 0;

  const writeFile = (name: string, routes: Sketch[], urls: string[], form = 'lazy'): void => {
    const imports: string[] = [];
    const list = listOf(routes, urls, imports);
    files[`${name}.ts`] = imports.join('') + fileCode(list, form);
  };
  const childrenOf = ({ children, lazy, twin }: Sketch, urls: string[], imports: string[]) => {
    if (!lazy && !twin) return `children: ${listOf(children!, urls, imports)}`;
    const name = `lazy${lazyFiles++}`;
    writeFile(name, children!, urls, twin?.form);
    if (twin?.form === 'eager') {
      imports.push(`import { routes as ${name} } from './${name}';\n`);
      return `children: ${name}`;
    }
    const pick = `.then((file) => file.${twin?.form === 'module' ? 'Lazy' : 'routes'})`;
    return `loadChildren: () => import('./${name}')${twin?.form === 'default' ? '' : pick}`;
  };
  const listOf = (routes: Sketch[], above: string[], imports: string[]): string => {
    const objects = routes.flatMap((route) => {
      const { path, commands, redirectTo, full, canMatch, children, twin, mapped } = route;
      const paths = mapped ?? [path, twin?.path ?? []].flat();
      const urls = above.flatMap((url) =>
        paths.map((one) => (one ? `${url}/${one.replace(/:\w+|\*\*/, 'x')}` : url)),
      );
      const fields: string[] = [];
      if (redirectTo) fields.push(`redirectTo: '${redirectTo}'`);
      if (full || (redirectTo && !path)) fields.push(`pathMatch: 'full'`);
      if (canMatch !== undefined) fields.push(`canMatch: [() => ${canMatch}]`);
      if (commands) {
        const name = `page${pageFiles++}`;
        pages.push(
          ...urls.map((url) => ({ selector: `app-${name}`, file: `src/app/${name}.ts`, url })),
        );
        files[`${name}.ts`] = pageCode(name, commands);
        imports.push(`import { Page as ${name} } from './${name}';\n`);
        fields.push(`component: ${name}`);
      }
      if (children) fields.push(childrenOf(route, urls, imports));
      const rest = fields.join(', ');
      if (mapped) return `...${JSON.stringify(mapped)}.map((path) => ({ path, ${rest} }))`;
      return paths.map((one) => `{ path: '${one}', ${rest} }`);
    });
    return `[\n${objects.join(',\n')}]`;
  };
  writeFile('routes', top, ['']);
  return { fixture: standalone(files), pages };
}

function fileCode(list: string, form: string): string {
  if (form === 'default') return `export default ${list};`;
  if (form !== 'module') return `export const routes = ${list};`;
  return `const routes = ${list};
@NgModule({ imports: [RouterModule.forChild(routes)] })
export class Lazy {}`;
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
