import { RdtError, type RdtRouteLike } from 'rdt-router/core';
import type { RouteModel } from './core-types';

/** Gives a route's model, and a clear error for what is no route, as after an import cycle. */
export function modelOf(route: RdtRouteLike | undefined): RouteModel {
  const model = route?.['~model'];
  if (!model) throw new RdtError('NOT_A_ROUTE', undefined, undefined, route);
  return model;
}
