import { EnvironmentInjector, inject, Injectable, type Injector } from '@angular/core';
import {
  RedirectCommand,
  Router,
  UrlTree,
  type CanMatch,
  type CanMatchFn,
  type GuardResult,
  type Navigation,
} from '@angular/router';
import { callIn, observe } from '../answers/answer';
import type { RouteModel } from '../core-types';
import { Destinations } from '../navigation/destinations';
import { firstAnswer } from '../navigation/first-answer';
import { Redirects } from '../navigation/redirects';
import { Permissions } from '../permissions/permissions';
import { Refusals } from '../permissions/refusals';
import { ROUTE_TABLE } from '../providers/route-table';
import { Titles } from '../titles/titles';
import { bindingOf } from './binding';
import { Recognition } from './recognition';
import { redirectParams } from './redirect-params';

/** The one `canMatch` guard of every bound route. */
export const canMatchRoute: CanMatchFn = (...args) =>
  inject(RouteGate).enter(args, inject(EnvironmentInjector));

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

  #recognition: Recognition | undefined;

  constructor() {
    inject(Titles);
  }

  /** A parsed param of a route that the navigation under way has entered. */
  param(model: RouteModel, name: string): unknown {
    return this.#recognition?.entered.get(model)?.match.params[name];
  }

  async enter(args: Parameters<CanMatchFn>, injector: Injector): Promise<GuardResult> {
    const [route, given, snapshot] = args;
    const binding = bindingOf(route)!;
    const { model, redirect } = binding;
    const navigation = this.#router.currentNavigation()!;
    if (this.#recognition?.navigation !== navigation) {
      this.#recognition = new Recognition(navigation, this.#index);
    }
    const recognition = this.#recognition;

    const whole = recognition.wholePath(binding, given);
    const tidied = whole.path.endsWith('/') && this.#withoutTrailingSlash(navigation, whole.path);
    if (tidied) return tidied;
    const step = recognition.step(binding, route, whole);
    if (!step) return false;

    for (const guard of binding.canMatch) {
      const result = await this.#ask(guard, args, injector);
      if (result !== true) return result;
    }

    if (model.declaration.canBeEntered && !binding.nested) {
      const allowed = await firstAnswer(
        this.#router,
        this.#permissions.check(model, whole.path, injector),
        false,
      );
      if (navigation !== this.#router.currentNavigation()) return false;
      if (!allowed) return step.certain && this.#refusals.handle(navigation, model, whole.path);
    }

    if (redirect && step.last) {
      const params = redirectParams(redirect, model, step.match);
      if (!params) return false;
      const { queryParams, fragment } = snapshot ?? navigation.extractedUrl;
      const extras = { queryParams, queryParamsHandling: 'replace' } as const;
      const tree = this.#destinations.resolve(redirect.to, params, extras).tree();
      tree.fragment ??= fragment;
      return this.#redirects.to(tree, { state: navigation.extras.state }, model.label);
    }

    recognition.entered.set(model, step);
    return true;
  }

  /** Runs one of the app's own guards as Angular would, be it a function or a class. */
  async #ask(
    guard: CanMatchFn,
    args: Parameters<CanMatchFn>,
    injector: Injector,
  ): Promise<GuardResult> {
    const instance = injector.get<Partial<CanMatch> | null>(guard, null);
    const run = instance?.canMatch?.bind(instance) ?? guard;
    const result = await firstAnswer(
      this.#router,
      observe(callIn(injector, () => run(...args))),
      false,
    );
    return result instanceof UrlTree || result instanceof RedirectCommand
      ? result
      : result !== false;
  }

  /** Angular reads a trailing slash as an empty segment, and then finds no route. */
  #withoutTrailingSlash({ extractedUrl, extras }: Navigation, path: string): GuardResult {
    const url = this.#router.serializeUrl(extractedUrl);
    const trimmed = url.replace(/^([^?#(]*[^/?#(])\/(?=[?#]|$)/, '$1');
    if (trimmed === url || !this.#index.match(path)) return false;
    return this.#redirects.to(this.#router.parseUrl(trimmed), { state: extras.state });
  }
}
