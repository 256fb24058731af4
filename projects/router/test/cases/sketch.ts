import type { Route } from '@angular/router';
import { toAngularRoute, type RdtRoute } from 'rdt-router';
import { Page, startApp } from '../app';
import { at } from '../routes';

/** A route that can be built twice: as a binding where it is marked so, and as plain Angular. */
export interface Sketch extends Omit<Route, 'children'> {
  bound?: boolean;
  children?: Sketch[];
}

/** A plain route that shows `[label]`. */
export const P = (path: string, label: string, rest: Sketch = {}): Sketch => ({
  path,
  component: Page,
  data: { label },
  ...rest,
});

/** A bound route that shows `[label]`. */
export const B = (path: string, label: string, rest: Sketch = {}) =>
  P(path, label, { ...rest, bound: true });

/** The sketches as plain Angular routes. */
export function unbound(sketches: Sketch[]): Route[] {
  return sketches.map(({ children, ...route }) => {
    delete route.bound;
    return children ? { ...route, children: unbound(children) } : route;
  });
}

/** Declares and binds the marked sketches, in their order. `declared` holds the top-level ones. */
export function bind(sketches: Sketch[]) {
  const declared: RdtRoute[] = [];
  const build = ({ bound, children, ...fields }: Sketch, parent?: RdtRoute): Route => {
    const below = (route?: RdtRoute) =>
      children && { children: children.map((child) => build(child, route)) };
    if (!bound) return { ...fields, ...below(parent) };

    const { path, ...options } = fields;
    const route = (parent ? at(path).setParent(parent) : at(path)).build();
    if (!parent) declared.push(route);
    return toAngularRoute(route)
      .setOptions({ ...options, ...below(route) })
      .build();
  };
  return { routes: sketches.map((sketch) => build(sketch)), declared };
}

/** Opens a URL in a new app, and tells where that ends. */
export async function outcome(declared, routes: Route[], url: string, options?) {
  const app = startApp(declared, routes, options);
  const error = await app.router.navigateByUrl(url).then(
    () => undefined,
    (error: Error) => error.message,
  );
  await app.settle();
  return { text: app.text(), url: app.router.url, error, errors: app.errors };
}

/** Expects a URL to show this text in plain Angular, and to end the same way with the bindings. */
export async function expectAsAngular(sketches: Sketch[], url: string, text: string, options?) {
  const expected = await outcome(null, unbound(sketches), url, options);
  expect(expected).toMatchObject({ text, error: undefined });

  const { declared, routes } = bind(sketches);
  expect(await outcome(declared, routes, url, options)).toEqual(expected);
}

export type App = ReturnType<typeof startApp>;

/** Navigates, waits for whatever follows from that, and gives the error or what is then on screen. */
export async function attempt(app: App, url: string) {
  const error = await app.router.navigateByUrl(url).then(
    () => undefined,
    (error: Error) => error.message,
  );
  await app.settle();
  return error ?? app.text();
}

/** Expects some steps to have this result in plain Angular, and with the bindings. */
export async function expectOfBoth(
  sketches: Sketch[],
  steps: (app: App) => Promise<unknown>,
  result: unknown,
  options?,
) {
  expect(await steps(startApp(null, unbound(sketches), options))).toEqual(result);
  const { declared, routes } = bind(sketches);
  expect(await steps(startApp(declared, routes, options))).toEqual(result);
}
