import { EnvironmentInjector, inject, Injectable, type Injector } from '@angular/core';
import {
  NavigationCancel,
  Router,
  type CanMatch,
  type CanMatchFn,
  type GuardResult,
  type Navigation,
  type UrlSegment,
} from '@angular/router';
import { RdtError, type RdtMatch } from 'rdt-router/core';
import { filter, firstValueFrom, takeUntil, type Observable } from 'rxjs';
import { callIn, observe } from '../answers/answer';
import type { RouteModel } from '../core-types';
import { Destinations } from '../navigation/destinations';
import { pathOf, pathUpTo, primarySegments, readAs } from '../navigation/paths';
import { Redirects } from '../navigation/redirects';
import { Permissions } from '../permissions/permissions';
import { Refusals } from '../permissions/refusals';
import { ROUTE_TABLE } from '../providers/route-table';
import { Titles } from '../titles/titles';
import { bindingOf } from './binding';
import { checkListed } from './binding-checks';
import { redirectParams } from './redirect-params';
import { RouteChoice } from './route-choice';

/** The one `canMatch` guard of every bound route. */
export const canMatchRoute: CanMatchFn = (...args) =>
  inject(RouteGate).enter(args, inject(EnvironmentInjector));

/** A route that the navigation under way has been let into. */
interface Entered {
  /** Its own segments and those of its ancestors. */
  readonly segments: UrlSegment[];
  readonly match: RdtMatch;
}

/**
 * Stands at every bound route while Angular recognizes a URL. That happens on each navigation,
 * from the root down and before any lazy code loads, which `canActivate` cannot offer. It works
 * on Angular's own segments, so no spelling of a URL gets round it.
 */
@Injectable({ providedIn: 'root' })
export class RouteGate {
  readonly #router = inject(Router);
  readonly #index = inject(ROUTE_TABLE)['~index'];
  readonly #permissions = inject(Permissions);
  readonly #refusals = inject(Refusals);
  readonly #redirects = inject(Redirects);
  readonly #destinations = inject(Destinations);

  #navigation: Navigation | undefined;
  #choice: RouteChoice | undefined;
  readonly #entered = new Map<RouteModel, Entered>();

  constructor() {
    inject(Titles);
  }

  /** A parsed param of a route that the navigation under way has entered. */
  param(model: RouteModel, name: string): unknown {
    return this.#entered.get(model)?.match.params[name];
  }

  async enter(args: Parameters<CanMatchFn>, injector: Injector): Promise<GuardResult> {
    const [route, given] = args;
    const { model, canMatch, redirect, nested } = bindingOf(route)!;
    const navigation = this.#follow();
    const segments = this.#wholePath(navigation, nested ? model : model.parent, model, given);
    const path = pathOf(segments);

    const tidied = segments.at(-1)?.path === '' && this.#withoutTrailingSlash(navigation, path);
    if (tidied) return tidied;

    const ownPath = pathUpTo(model, path);
    const listed = readAs(model, ownPath, this.#index);
    const own = listed ?? readAs(model, ownPath);
    if (!own) return false;
    if (typeof ngDevMode === 'undefined' || ngDevMode) checkListed(model, !!listed);

    const count = model.own.openEnded ? segments.length : model.layout.segments.length;
    if (this.#choice?.path !== path) this.#choice = new RouteChoice(path);
    const index = listed ? this.#index : model.index;
    const admitted = nested || this.#choice.admits(index, model, route, segments.slice(count));
    if (!admitted) return false;

    for (const guard of canMatch) {
      const instance = injector.get<Partial<CanMatch> | null>(guard, null);
      const run = instance?.canMatch?.bind(instance) ?? guard;
      const result = await this.#first(observe(callIn(injector, () => run(...args))));
      // Like Angular, this takes every other result for a yes.
      if (result === false || (result && typeof result === 'object')) return result as GuardResult;
    }

    if (model.declaration.canBeEntered && !nested) {
      const allowed = await this.#first(this.#permissions.check(model, path, injector));
      if (navigation !== this.#router.currentNavigation()) return false;
      if (!allowed) return admitted === true && this.#refusals.handle(navigation, model, path);
    }

    if (redirect && count === segments.length) {
      const params = redirectParams(redirect, model, own);
      if (!params) return false;
      const { queryParams, fragment } = args[2] ?? navigation.extractedUrl;
      const tree = this.#destinations
        .resolve(redirect.to, params, {
          queryParams,
          queryParamsHandling: 'replace',
        })
        .tree();
      tree.fragment ??= fragment;
      return this.#redirects.to(tree, { state: navigation.extras.state }, model.label);
    }

    this.#entered.set(model, { segments: segments.slice(0, count), match: own });
    return true;
  }

  /** Gives the navigation under way, and forgets the one before. */
  #follow(): Navigation {
    const navigation = this.#router.currentNavigation()!;
    if (navigation !== this.#navigation) {
      this.#navigation = navigation;
      this.#choice = undefined;
      this.#entered.clear();
    }
    return navigation;
  }

  /** A guard only gets the segments that are left, and only those of one group. */
  #wholePath(
    navigation: Navigation,
    above: RouteModel | undefined,
    model: RouteModel,
    given: UrlSegment[],
  ): UrlSegment[] {
    const consumed = above ? this.#entered.get(above)?.segments : [];
    // Without this, a misplaced route would escape the permissions of its ancestors.
    if (!consumed) throw new RdtError('WRONG_PARENT', model.label, undefined, above!.label);
    // The requested URL also has the later groups, but a `redirectTo` may have replaced it.
    const requested = primarySegments(navigation.extractedUrl.root);
    const segments = [...consumed, ...given];
    return given[0] && segments.every((segment, i) => segment === requested[i])
      ? requested
      : segments;
  }

  /** Angular reads a trailing slash as an empty segment, and then finds no route. */
  #withoutTrailingSlash({ extractedUrl, extras }: Navigation, path: string): GuardResult {
    const url = this.#router.serializeUrl(extractedUrl);
    const trimmed = url.replace(/^([^?#(]*[^/?#(])\/(?=[?#]|$)/, '$1');
    if (trimmed === url || !this.#index.match(path)) return false;
    return this.#redirects.to(this.#router.parseUrl(trimmed), { state: extras.state });
  }

  /** Waits for a first answer, but no longer than the navigation lasts. */
  #first(answers: Observable<unknown>): Promise<unknown> {
    const cancelled = this.#router.events.pipe(
      filter((event) => event instanceof NavigationCancel),
    );
    return firstValueFrom(answers.pipe(takeUntil(cancelled)), { defaultValue: false });
  }
}
