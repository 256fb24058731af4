import * as ts from 'typescript';
import { chainOf, type AppRoute } from '../../../cli/routes/route';
import { groupBy } from '../../../cli/source/collections';
import { forEachNode, unwrap } from '../../../cli/source/syntax';
import type { Workshop } from '../workshop';
import { findUses, optionsObjectOf, type Holder, type Uses } from './uses';

/** A list of routes that is mounted in several places, and can become a function of its place. */
export interface SharedList {
  readonly holder: Holder;
  readonly code: ts.Expression;
  /** By each route that mounts the list, the list's routes there. */
  readonly mounts: ReadonlyMap<AppRoute, readonly AppRoute[]>;
  readonly uses: Uses;
}

const MOUNTED_TWICE = 'it is mounted in several places';

/** For each plain route that the app has more than once, gives its list, or why it has none. */
export function findSharedLists(workshop: Workshop): Map<AppRoute, SharedList | string> {
  const plain = workshop.app.routes.all.filter((route) => !route.bound && route.fields.has('path'));
  const repeated = [...groupBy(plain, (route) => route.node).values()]
    .filter((copies) => copies.length > 1 && !ts.findAncestor(copies[0].node, ts.isFunctionLike))
    .flat();
  const isRepeated = new Set(repeated);

  const lists = new Map<AppRoute, SharedList | string>();
  const byHolder = groupBy(
    plain.filter((route) => isRepeated.has(route)),
    holderOf,
  );
  for (const [holder, routes] of byHolder) {
    const list = readList(workshop, holder, routes);
    for (const route of routes)
      lists.set(route, typeof list === 'string' ? mountedTwice(list) : list);
  }
  return lists;
}

export function mountedTwice(obstacle: string): string {
  return `${MOUNTED_TWICE}, and ${obstacle}`;
}

/** The route below which a shared list puts one of its routes. */
export function mountOf(route: AppRoute): AppRoute | undefined {
  // A helper such as `withShell()` may put a layout in between.
  const isWithin = (above: AppRoute): boolean =>
    holderOf(above) === holderOf(route) ||
    (!above.bound && !above.parts?.length && !!ts.findAncestor(above.node, ts.isFunctionLike));
  return chainOf(route.parent)
    .filter((above) => !isWithin(above))
    .at(-1);
}

function readList(
  workshop: Workshop,
  holder: Holder | undefined,
  routes: readonly AppRoute[],
): SharedList | string {
  const code = holder && (ts.isExportAssignment(holder) ? holder.expression : holder.initializer);
  if (!holder || !code || !ts.isArrayLiteralExpression(unwrap(code)))
    return 'its list is no constant';

  const found = groupBy(routes, mountOf);
  if (found.has(undefined)) return 'one of them is the top';
  const mounts = found as Map<AppRoute, AppRoute[]>;
  const nodes = [...new Set(routes.map((route) => route.node))];
  const isWhole = (own: readonly AppRoute[]): boolean =>
    own.length === nodes.length && own.every((route, index) => route.node === nodes[index]);
  if (![...mounts.values()].every(isWhole)) return 'they do not each have its list once';
  if (![...mounts.keys()].every(canProvide)) return 'one of their routes is not written out';
  if (makesObjects(code)) return 'they share an object that its list makes with new';

  const uses = findUses(workshop, holder, code, [...mounts.keys()]);
  return typeof uses === 'string' ? uses : { holder, code, mounts, uses };
}

/** The statement at the top of a file whose value has the route's object. */
function holderOf({ node }: AppRoute): Holder | undefined {
  const found = ts.findAncestor(
    node,
    (one) => ts.isVariableDeclaration(one) || ts.isExportAssignment(one) || ts.isFunctionLike(one),
  );
  if (!found || ts.isFunctionLike(found)) return undefined;
  const isAtTop = ts.isExportAssignment(found) || ts.isSourceFile(found.parent.parent.parent);
  return isAtTop ? (found as Holder) : undefined;
}

/** A field `providers` must not override one that comes from a spread. */
function canProvide(mount: AppRoute): boolean {
  const options = optionsObjectOf(mount);
  return !!options && (mount.fields.get('providers')?.node.parent ?? options) === options;
}

/** As a function, the list would make such an object once for each place. */
function makesObjects(code: ts.Node): boolean {
  let found = false;
  forEachNode(code, (node) => {
    found ||= ts.isNewExpression(node) && !ts.findAncestor(node, ts.isFunctionLike);
  });
  return found;
}
