import { ANGULAR_CORE } from '../values/foreign';
import { fieldOf, flatten, type Value } from '../values/value';
import { chainOf, type AppRoute } from './route';

/** The objects in a route's `providers`, such as `{ provide, useValue }`. */
export function providersOf(route: AppRoute): Value[] {
  return flatten(route.fields.get('providers')?.value()).filter((one) => one.kind === 'struct');
}

/** The value that a route, or the nearest above it, provides for a token. */
export function providedAt(route: AppRoute | undefined, token: Value): Value | undefined {
  const providers = chainOf(route).flatMap(providersOf);
  return fieldOf(providers.filter((one) => fieldOf(one, 'provide') === token).at(-1), 'useValue');
}

/** What `inject(TOKEN).member` is in a route's component. */
export function injectedAt(route: AppRoute | undefined, value: Value): Value | undefined {
  if (value.kind !== 'foreign' || value.module !== ANGULAR_CORE) return undefined;
  const [first, ...members] = value.steps;
  const token = first?.name === 'inject' ? first.args?.[0] : undefined;
  return members.reduce(
    (owner, { name }) => fieldOf(owner, name),
    token && providedAt(route, token),
  );
}
