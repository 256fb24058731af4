import {
  GuardsCheckEnd,
  PRIMARY_OUTLET,
  type ActivatedRouteSnapshot,
  type GuardResult,
  type Route,
  type Router,
  type RouterStateSnapshot,
  type UrlMatcher,
  type UrlTree,
} from '@angular/router';
import { pathThrough } from '../../state/match-reader';
import { primaryRoutes } from '../../state/paths';

// Angular has no hook that can hold up a whole navigation, other than a guard. Each of these puts
// one where every navigation has to pass, and gives the way to take it out again.

type Check = () => Promise<GuardResult>;

/** The leading routes. An app may copy them into a new configuration, but keeps their matcher. */
const matchers = new WeakSet<UrlMatcher>();

/** Runs a check before any `canMatch` guard, in a route that leads the configuration. */
export function holdBeforeRecognition(router: Router, url: UrlTree, check: Check): () => void {
  // The navigation already holds the array, so it has to change in place.
  const lead = (routes: Route[]): void => {
    const { config } = router;
    const own = config.filter((route) => !matchers.has(route.matcher!));
    config.splice(0, config.length, ...routes, ...own);
  };
  let asked = false;
  const matcher: UrlMatcher = () => (asked ? null : { consumed: [] });
  const guard = async (): Promise<GuardResult> => {
    asked = true;
    const result = await check();
    // `false` lets Angular go on to the app's routes.
    return result !== true && result;
  };
  matchers.add(matcher);
  // A URL such as `/(side:chat)` is never offered to the routes of the primary outlet.
  const outlets = new Set([PRIMARY_OUTLET, ...Object.keys(url.root.children)]);
  lead([...outlets].map((outlet) => ({ outlet, matcher, canMatch: [guard], children: [] })));
  return () => lead([]);
}

/**
 * Runs a check before any `canActivate` guard, as a `canActivateChild` guard of the root. On the way
 * up from a child to its parent, nothing is activated, so there it is the child's `canDeactivate`.
 */
export function holdBeforeActivation(
  router: Router,
  root: ActivatedRouteSnapshot,
  check: Check,
): () => void {
  const onScreen = primaryRoutes(router.routerState.snapshot.root).map(
    (route) => route.routeConfig,
  );
  const target = primaryRoutes(root).at(-1)!.routeConfig;
  const left = onScreen.slice(0, -1).includes(target) ? onScreen.at(-1) : undefined;
  const canDeactivate = left?.canDeactivate;

  const release = (): void => {
    Object.assign(root, { routeConfig: null });
    if (left) left.canDeactivate = canDeactivate;
    events.unsubscribe();
  };
  const guard = (): Promise<GuardResult> => (release(), check());
  const events = router.events.subscribe((event) => event instanceof GuardsCheckEnd && release());
  Object.assign(root, { routeConfig: { canActivateChild: [guard] } });
  if (left) left.canDeactivate = [guard, ...(canDeactivate ?? [])];
  return release;
}

/** Tells whether a navigation stays on the page, with another query or fragment. */
export function changesOnlyTheTail(router: Router, next: RouterStateSnapshot): boolean {
  const { snapshot } = router.routerState;
  const [from, to] = [snapshot, next].map(({ root }) => primaryRoutes(root));
  return (
    next.url !== snapshot.url &&
    !!to[1] &&
    from.at(-1)!.routeConfig === to.at(-1)!.routeConfig &&
    pathThrough(from) === pathThrough(to)
  );
}

/**
 * Runs a check where Angular would ask no guard, by having it enter the page again. The page's own
 * guards and resolvers would follow, so the check must not answer `true`.
 */
export function holdOnSamePage(
  router: Router,
  root: ActivatedRouteSnapshot,
  check: Check,
): () => void {
  const page = primaryRoutes(root).at(-1)!.routeConfig!;
  const { runGuardsAndResolvers, canDeactivate } = page;
  const restore = (): void => void Object.assign(page, { runGuardsAndResolvers, canDeactivate });
  Object.assign(page, { runGuardsAndResolvers: 'always', canDeactivate: undefined });
  const release = holdBeforeActivation(router, root, () => (restore(), check()));
  return () => (restore(), release());
}
