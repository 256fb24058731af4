import type { Route } from '@angular/router';
import { RdtError } from 'rdt-router/core';
import type { RouteModel } from '../../support/core';
import { bindingOf, hasComponent, hasNamedOutlet, isGuarded } from '../../state/binding';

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
        'links lead nowhere. Add it to the children of that binding.',
    );
  }
}

/**
 * Throws for a binding that does nothing, or shows two things in one place.
 *
 * @param hasChildList Whether the app gave `children`, which Angular accepts even if it is empty.
 */
export function checkContent(route: Route, hasChildList: boolean): void {
  const { model, redirect } = bindingOf(route)!;
  const conflict = (detail: string): RdtError =>
    new RdtError('CONFLICTING_BINDING', model.label, undefined, detail);
  if (route.component && route.loadComponent) throw conflict('a component and a lazy component');
  if (route.redirectTo !== undefined) throw conflict('redirectTo, where setRedirect() belongs');

  const shows = hasComponent(route) || route.loadChildren || route.children?.[0] || hasChildList;
  const acts = redirect || isGuarded(route) || route.canActivate?.[0] || route.resolve;
  if (!shows && !acts) throw new RdtError('NOTHING_TO_SHOW', model.label);
  if (hasNamedOutlet(route)) {
    console.warn(
      `rdt-router: route ${model.label} is bound in the outlet "${route.outlet}", but its links ` +
        'lead to the primary outlet. Leave a route in a named outlet a plain one.',
    );
  }
}
