import type { Navigation, Route, UrlSegment } from '@angular/router';
import { RdtError, type RdtMatch } from 'rdt-router/core';
import type { RouteIndex, RouteModel } from '../core-types';
import { pathOf, pathUpTo, primarySegments, readAs } from '../navigation/paths';
import type { Binding } from './binding';
import { checkListed } from './binding-checks';
import { RouteChoice } from './route-choice';

/** The whole primary path that Angular is working on. */
interface WholePath {
  readonly segments: UrlSegment[];
  readonly path: string;
}

/** A route that fits its part of the path, and that Angular should go on into. */
export interface Step {
  /** Its own segments and those of its ancestors. */
  readonly segments: UrlSegment[];
  readonly match: RdtMatch;
  /** Whether no segment is left for its children. */
  readonly last: boolean;
  /** Whether the URL is known to lie in it; see `RouteChoice`. */
  readonly certain: boolean;
}

/** Follows Angular through the configuration while it recognizes the URL of one navigation. */
export class Recognition {
  /** The routes that the navigation has been let into. */
  readonly entered: Map<RouteModel, Step> = new Map();
  readonly #index: RouteIndex;
  readonly #requested: WholePath;
  #choice: RouteChoice | undefined;

  constructor(
    readonly navigation: Navigation,
    index: RouteIndex,
  ) {
    const segments = primarySegments(navigation.extractedUrl.root);
    this.#index = index;
    this.#requested = { segments, path: pathOf(segments) };
  }

  /** A guard is only given the segments that are left, and only those of one group. */
  wholePath({ model, nested }: Binding, given: UrlSegment[]): WholePath {
    const above = nested ? model : model.parent;
    const consumed = above ? this.entered.get(above)?.segments : [];
    // Without this, a misplaced route would escape the permissions of its ancestors.
    if (!consumed) throw new RdtError('WRONG_PARENT', model.label, undefined, above!.label);
    // The requested URL also has the later groups, but a `redirectTo` may have replaced it.
    const segments = consumed.concat(given);
    const asRequested =
      given[0] && segments.every((segment, i) => segment === this.#requested.segments[i]);
    return asRequested ? this.#requested : { segments, path: pathOf(segments) };
  }

  /** Gives the step into a route, unless its params do not fit or a better route is to come. */
  step({ model, nested }: Binding, route: Route, { segments, path }: WholePath): Step | undefined {
    const ownPath = pathUpTo(model, path);
    const listed = readAs(model, ownPath, this.#index);
    const match = listed ?? readAs(model, ownPath);
    if (!match) return undefined;
    if (typeof ngDevMode === 'undefined' || ngDevMode) checkListed(model, !!listed);

    const count = model.own.openEnded ? segments.length : model.layout.segments.length;
    if (this.#choice?.path !== path) this.#choice = new RouteChoice(path);
    const index = listed ? this.#index : model.index;
    const admitted = nested || this.#choice.admits(index, model, route, segments.slice(count));
    if (!admitted) return undefined;
    return {
      segments: segments.slice(0, count),
      match,
      last: count === segments.length,
      certain: admitted === true,
    };
  }
}
