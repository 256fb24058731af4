import type { RdtRoute } from 'rdt-router';
import { ɵMODEL as MODEL } from 'rdt-router/core';

/** Tells whether the whole app lies below a route: its path is `/`, or a sticky prefix such as `/de`. */
export function isRoot(route: RdtRoute): boolean {
  const { layout, own } = route[MODEL];
  return (
    !own.catchAll &&
    layout.segments.every((segment) => typeof segment !== 'string' && segment.sticky)
  );
}
