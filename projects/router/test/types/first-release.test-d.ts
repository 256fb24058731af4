// Ways of writing a program that version 1.0 allowed, and that lean on how its types were made.

import { inject } from '@angular/core';
import type { ActivatedRoute, NavigationExtras, UrlCreationOptions } from '@angular/router';
import {
  injectRdtQuery,
  RdtRouteBuilder,
  RdtRouterService,
  redirectTo,
  type RdtDeclaredShape,
  type RdtLinkable,
  type RdtNavigationExtras,
  type RdtParams,
  type RdtRootShape,
  type RdtRoute,
  type RdtRouteLike,
} from 'rdt-router';
import { ADMIN, expectType, SHELF } from './routes.test-d';

const router = inject(RdtRouterService);

export function go<Route extends RdtRouteLike, Keys extends PropertyKey = never>(
  route: RdtLinkable<Route, Keys>,
  params?: RdtParams<Route, Keys>,
) {
  router.href<Route, Keys>(route, params);
  redirectTo(route, params);
  return router.navigate(route, params);
}
go(ADMIN);
go(SHELF, { shelfId: 1 });
// @ts-expect-error "Missing param: shelfId"
go(SHELF);

export class LoggingRouter extends RdtRouterService {
  override navigate<Route extends RdtRouteLike, Keys extends PropertyKey = never>(
    route: RdtLinkable<Route, Keys>,
    params?: RdtParams<Route, Keys>,
    extras?: RdtNavigationExtras<Route>,
  ) {
    return super.navigate<Route, Keys>(route, params, extras);
  }
}

const navigate = router.navigate.bind(router);
navigate(SHELF, { shelfId: 1 });
const forward = (...args: Parameters<RdtRouterService['navigate']>) => router.navigate(...args);
void forward;

const USERS = new RdtRouteBuilder().setPath('users/:id').build();
const TEAMS = new RdtRouteBuilder().setPath('teams/:id').build();
const EDIT_USER = new RdtRouteBuilder().setParent(USERS).setPath('edit').build();
const EDIT_TEAM = new RdtRouteBuilder().setParent(TEAMS).setPath('edit').build();
export const editors: (typeof EDIT_USER)[] = [EDIT_USER, EDIT_TEAM];

export const writtenOut: RdtRoute<
  never,
  RdtDeclaredShape<'users/:id', { id: string }, RdtRootShape, Record<never, never>, true>
> = USERS;

export function listBelow<Parent extends RdtRouteLike, Path extends string>(
  parent: Parent,
  path: Path,
) {
  const list = new RdtRouteBuilder().setPath(path).setQueryParam('q', 'string').build();
  injectRdtQuery(list).q();
  return new RdtRouteBuilder().setParent(parent).setPath(path).build();
}
expectType<{ id: string; tab: string }>()(listBelow(USERS, ':tab').parse('')!.params);

declare const computedPath: string;
const LOCALIZED = new RdtRouteBuilder()
  .setParent(USERS)
  .setPath(computedPath)
  .setParam('page', 'integer')
  .build();
expectType<{ page: number }>()(LOCALIZED.parse('')!.get(LOCALIZED));

export const withAngularsExtras = (extras: NavigationExtras, options: UrlCreationOptions) => [
  router.navigate(SHELF, { shelfId: 1 }, extras),
  router.createUrlTree(ADMIN, {}, options),
  redirectTo(ADMIN, {}, extras),
  // @ts-expect-error "Missing param: shelfId"
  router.navigate(SHELF, {}, extras),
];
export interface OwnExtras extends RdtNavigationExtras {
  relativeTo?: ActivatedRoute;
}
