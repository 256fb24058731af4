import type { RdtRoute } from 'rdt-router';

/** Tells whether the whole app lies below a route: its path is `/`, or a sticky prefix such as `/de`. */
export function isRoot(route: RdtRoute): boolean {
  const { layout, own } = route['~model'];
  return (
    !own.catchAll &&
    layout.segments.every((segment) => typeof segment !== 'string' && segment.sticky)
  );
}
