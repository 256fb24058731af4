import { EnvironmentInjector, inject, Injectable, type Injector } from '@angular/core';
import {
  EventType,
  Router,
  type CanMatchFn,
  type GuardResult,
  type MaybeAsync,
  type Navigation,
  type UrlTree,
} from '@angular/router';
import { Arrival, stepsOfOffered } from '../../state/arrival';
import { bindingOf, type Redirect } from '../../state/binding';
import { readAs, type UrlTail } from '../../state/paths';
import { RouteConfig } from '../../state/route-config';
import { ROUTE_TABLE } from '../../state/route-table';
import { isQueryWrite, RouterState } from '../../state/router-state';
import { runCanMatch, type CanMatchArgs } from '../../support/can-match';
import { firstAnswer } from '../../support/first-answer';
import { isEnd, onRouterEvent } from '../../support/router-events';
import type { Offer } from '../choice/offer';
import { RouteChoice } from '../choice/route-choice';
import { fitsTypes } from '../../state/ways';
import { bindParsedInputs } from '../page/parsed-inputs';
import { correctServerResponse } from '../page/server-response';
import { Titles } from '../page/titles';
import { Permissions } from '../permissions/permissions';
import { Refusals } from '../permissions/refusals';
import { Redirects } from '../redirects';
import { warnOfConfigFaults, warnOfUnreadQuery } from './config-checks';
import { gateExtensions, type GateExtension } from './extensions';
import { Recognition } from './recognition';
import { redirectParams } from './redirect-params';
import {
  overriddenParams,
  restoreCheckedParams,
  withoutMatrixParams,
  withoutTrailingSlash,
} from './respelling';
import { ROUTE } from '../../support/core';

declare const ngServerMode: boolean | undefined;

/** The one `canMatch` guard of every bound route. */
export const canMatchRoute: CanMatchFn = (...args) =>
  inject(RouteGate).enter(args, inject(EnvironmentInjector));

/** What the gate keeps while Angular recognizes the URL of one navigation. */
interface Attempt {
  readonly navigation: Navigation;
  readonly recognition: Recognition;
  readonly choice: RouteChoice;
}

/**
 * Stands at every bound route while Angular recognizes a URL. That happens on each navigation,
 * from the root down and before any lazy code loads, which `canActivate` cannot offer. It works
 * on Angular's own segments, so no spelling of a URL gets round it.
 */
@Injectable({ providedIn: 'root' })
export class RouteGate {
  readonly #router = inject(Router);
  readonly #injector = inject(EnvironmentInjector);
  readonly #index = inject(ROUTE_TABLE);
  readonly #config = inject(RouteConfig);
  readonly #state = inject(RouterState);
  readonly #arrival = inject(Arrival);
  readonly #permissions = inject(Permissions);
  readonly #refusals = inject(Refusals);
  readonly #redirects = inject(Redirects);

  #attempt: Attempt | undefined;

  constructor() {
    // With `RDT_ROUTES_PROVIDER` alone, the gate is the first of the library to run.
    inject(Titles);
    if (this.#router.componentInputBindingEnabled) bindParsedInputs();
    if (typeof ngServerMode === 'undefined' || ngServerMode) correctServerResponse();
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      warnOfConfigFaults();
      warnOfUnreadQuery();
    }

    onRouterEvent((event) => {
      if (event.type === EventType.RoutesRecognized) restoreCheckedParams(event.state.root);
      else if (!isEnd(event)) return;
      this.#attempt?.choice.end();
      this.#attempt = undefined;
    });
  }

  /** Answers at once for a route without guards, a permission or a redirect, as most are. */
  enter(args: CanMatchArgs, injector: Injector): MaybeAsync<GuardResult> {
    const [route, given, snapshot] = args;
    const attempt = (this.#attempt ??= this.#begin());
    const { navigation, recognition, choice } = attempt;
    const offer = recognition.offer(route, given);

    if (offer.path.endsWith('/') && this.#index.match(offer.path)) {
      const tree = withoutTrailingSlash(this.#redirects.requested());
      if (tree) return this.#redirect(navigation, tree);
    }
    if (!fitsTypes(offer.trail) || !choice.admits(offer)) return false;

    const { canMatch, redirect, nested } = bindingOf(route)!;
    // Like `{ path: '**', redirectTo }`, it does not catch what another redirect has failed to place.
    if (redirect && offer.model.own.catchAll && recognition.isTryingRedirect(offer, given)) {
      return false;
    }
    const overridden = nested ? [] : overriddenParams(offer, given, navigation.extractedUrl);
    if (overridden[0]) {
      const tree = withoutMatrixParams(this.#redirects.requested(), overridden);
      return !!tree && choice.leadsAnywhere(offer) && this.#redirect(navigation, tree);
    }

    const tail = snapshot ?? navigation.extractedUrl;
    this.#arrival.place = { steps: offer.trail.steps, queryParams: tail.queryParams };
    const pass = (): GuardResult => {
      const isOwnUrl = offer.trail.path === offer.path;
      if (redirect && isOwnUrl) return this.#follow(redirect, offer, tail, navigation);
      recognition.enter(offer);
      for (const extension of this.#extensions()) extension.enter?.(offer);
      return true;
    };
    // A query write stays on a page that has been let through with these very params.
    const stays = isQueryWrite(navigation) && this.#state.pathTo(offer.model) === offer.trail.path;
    const hasPermission = offer.model.declaration.canBeEntered && !nested && !stays;
    if (!canMatch[0] && !hasPermission) return pass();

    return (async () => {
      let result = await this.#askGuards(offer, args, injector);
      if (result === true && hasPermission) result = await this.#permit(attempt, offer, injector);
      return attempt === this.#attempt && (result === true ? pass() : result);
    })();
  }

  #begin(): Attempt {
    const navigation = this.#router.currentNavigation()!;
    const ruledOut = this.#redirects.ruledOutFor(navigation) ?? new Set();
    const startOver = (): GuardResult => this.#redirects.startOver(ruledOut);
    return {
      navigation,
      recognition: new Recognition(navigation.extractedUrl, this.#config),
      choice: new RouteChoice(this.#index, this.#config, ruledOut, startOver),
    };
  }

  #extensions(): GateExtension[] {
    return [...gateExtensions].map((token) => this.#injector.get(token));
  }

  async #askGuards(offer: Offer, args: CanMatchArgs, injector: Injector): Promise<GuardResult> {
    if (args[2]) stepsOfOffered.set(args[2], offer.trail.steps);
    try {
      for (const guards of bindingOf(offer.route)!.canMatch) {
        const result = await runCanMatch(guards, args, injector);
        if (result !== true) return result;
      }
      return true;
    } catch (error) {
      for (const extension of this.#extensions()) {
        const answer = extension.recover?.(error, offer);
        if (answer) return answer;
      }
      throw error;
    }
  }

  async #permit(attempt: Attempt, offer: Offer, injector: Injector): Promise<GuardResult> {
    const { navigation, choice } = attempt;
    // Angular offers a layout for every URL, also for the login page beside it.
    if (attempt !== this.#attempt || !choice.leadsAnywhere(offer)) return false;
    const { path } = offer.trail;
    const answers = this.#permissions.ask(offer.model, path, injector);
    if (await firstAnswer(this.#router, answers, false)) return true;
    const ownsUrl = attempt === this.#attempt && (offer.inOutlet || choice.owns(offer));
    return ownsUrl && this.#refusals.handle(navigation, offer.model, path);
  }

  #follow(
    redirect: Redirect,
    { model, path }: Offer,
    tail: UrlTail,
    navigation: Navigation,
  ): GuardResult {
    const params = redirectParams(redirect, model, readAs(model, path)!);
    if (!params) return false;
    const extras = { queryParams: tail.queryParams, queryParamsHandling: 'replace' } as const;
    const tree = this.#redirects.treeOf({ route: redirect.to[ROUTE], params, extras });
    tree.fragment ??= tail.fragment ?? null;
    return this.#redirect(navigation, tree, model.label);
  }

  #redirect({ extras }: Navigation, tree: UrlTree, label?: string): GuardResult {
    return this.#redirects.to(tree, { state: extras.state }, label);
  }
}
