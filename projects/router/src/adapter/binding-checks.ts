import type { Route } from '@angular/router';
import { RdtError } from 'rdt-router/core';
import type { RouteModel } from '../core-types';
import { bindingOf } from './binding';

// Like Angular's own checks of a configuration, these run in development only.

/** Throws for a child that is bound in the wrong place, and warns of one that is not bound. */
export function checkChildren(
  parent: RouteModel,
  children: readonly Route[],
  complete: boolean,
): void {
  const unbound = new Set(parent.children);
  const visit = (routes: readonly Route[], direct: boolean): void => {
    for (const route of routes) {
      const child = bindingOf(route)?.model;
      if (!child) {
        if (route.loadChildren && route.path === '') complete = false;
        visit(route.children ?? [], direct && route.path === '');
      } else if (bindingOf(route)!.nested) {
        // Its children were checked when it was built.
        complete = false;
      } else if (child.parent !== parent || !direct) {
        throw new RdtError('WRONG_PARENT', child.label, undefined, child.parent?.label);
      } else {
        unbound.delete(child);
      }
    }
  };
  visit(children, true);
  if (!complete) return;
  for (const child of unbound) {
    console.warn(
      `rdt-router: route ${child.label} is declared but not bound under ${parent.label}, so its ` +
        'links lead nowhere. Add it to setChildren() of that binding.',
    );
  }
}

/** Throws for a binding that shows nothing, or two things in one place. */
export function checkContent(model: RouteModel, route: Route, redirects: boolean): void {
  const conflict = (detail: string): RdtError =>
    new RdtError('CONFLICTING_BINDING', model.label, undefined, detail);
  if (route.component && route.loadComponent) throw conflict('a component and a lazy component');
  if (route.redirectTo !== undefined) throw conflict('redirectTo, where setRedirect() belongs');
  const content =
    route.component ?? route.loadComponent ?? route.loadChildren ?? route.children?.[0];
  if (!content && !redirects) throw new RdtError('NOTHING_TO_SHOW', model.label);
}

/** Warns of a route that the table does not know. */
export function checkListed(model: RouteModel, listed: boolean): void {
  if (listed) return;
  console.warn(
    `rdt-router: route ${model.label} is bound but not listed, so other routes do not know of ` +
      'it. Add it to the routes in provideRdtRouter() or RDT_ROUTES_PROVIDER.',
  );
}
