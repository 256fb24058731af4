import type { AppRoute } from '../routes/route';
import type { Location } from '../source/files';

export type ProblemKind = 'broken-link' | 'broken-redirect' | 'unreachable-route' | 'unbound-route';

export interface Problem extends Location {
  readonly kind: ProblemKind;
  readonly target: string;
  /** The nearest real route. For an unreachable route, it is the one that takes its URLs. */
  readonly suggestion?: string;
}

/** The result of checking one link, redirect or route of the source, in one app. */
export interface Finding {
  /** Tells one piece of source from another on the same line. */
  readonly id: string;
  readonly subject: 'link' | 'redirect' | 'route';
  readonly location: Location;
  /** The lines from here to the location, and the one before, may hold a comment that silences it. */
  readonly firstLine: number;
  readonly problem?: Omit<Problem, keyof Location>;
  /** Why it was not checked. */
  readonly skipped?: string;
  /** The routes that a link arrives at. */
  readonly arrivals?: readonly AppRoute[];
  /** The route that has the problem, or on whose page the broken link shows. */
  readonly route?: AppRoute;
}

export type Outcome = Pick<Finding, 'problem' | 'skipped' | 'arrivals' | 'route'>;
