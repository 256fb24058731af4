import {
  EnvironmentInjector,
  ErrorHandler,
  inject,
  Injectable,
  InjectionToken,
  untracked,
} from '@angular/core';
import {
  NavigationCancel,
  NavigationError,
  NavigationStart,
  Router,
  RoutesRecognized,
  type GuardResult,
  type Navigation,
} from '@angular/router';
import { RdtError, type RdtMatch } from 'rdt-router/core';
import { expectedPlace } from '../../decisions/choice/expected-place';
import { isRedirect, Redirects } from '../../decisions/redirects';
import { appState, type RdtLocation } from '../../state/app-location';
import { MatchReader, type Step } from '../../state/match-reader';
import { primaryRoutes, searchOf, type UrlTail } from '../../state/paths';
import { RouteConfig } from '../../state/route-config';
import { ROUTE_TABLE } from '../../state/route-table';
import { RouterState } from '../../state/router-state';
import { callIn, observe } from '../../support/answer';
import { firstAnswer } from '../../support/first-answer';
import type { RdtMiddleware } from './middleware';
import {
  changesOnlyTheTail,
  holdBeforeActivation,
  holdBeforeRecognition,
  holdOnSamePage,
} from './navigation-holds';
import { MODEL } from '../../support/core';
import { onRouterEvent } from '../../support/router-events';

export const MIDDLEWARE = new InjectionToken<RdtMiddleware[][]>('');

interface Target {
  readonly url: string;
  readonly match: RdtMatch | null;
  /** The declared route and the text of its params. A middleware is not asked twice about equal ones. */
  readonly key: readonly unknown[];
}

/**
 * Runs the middleware before Angular recognizes a URL, on the route that is expected to open. If
 * another does, as after a plain `redirectTo`, it runs again, so that no page opens unseen.
 */
@Injectable({ providedIn: 'root' })
export class MiddlewareRunner {
  readonly #router = inject(Router);
  readonly #injector = inject(EnvironmentInjector);
  readonly #index = inject(ROUTE_TABLE);
  readonly #config = inject(RouteConfig);
  readonly #reader = inject(MatchReader);
  readonly #state = inject(RouterState);
  readonly #redirects = inject(Redirects);
  readonly #middleware = inject(MIDDLEWARE).flat();

  /** The key of the target that the middleware has let through. */
  #approved: readonly unknown[] | undefined;
  #held: { readonly id: number; readonly release: () => void } | undefined;

  constructor() {
    const first = untracked(this.#router.currentNavigation);
    if (first) this.#start(first);
    onRouterEvent((event, navigation) => {
      if (event instanceof NavigationStart) {
        this.#start(navigation);
      } else if (event instanceof RoutesRecognized) {
        this.#confirm(navigation, event);
      } else if (event instanceof NavigationCancel || event instanceof NavigationError) {
        // An error handler may have started the next navigation before this event.
        if (event.id === this.#held?.id) this.#release();
      }
    });
  }

  #start(navigation: Navigation): void {
    this.#release();
    // A navigation that starts over has already been let through.
    if (this.#redirects.ruledOutFor(navigation)) return;
    this.#approved = undefined;
    const { id, extractedUrl } = navigation;
    const url = this.#router.serializeUrl(extractedUrl);
    const release = holdBeforeRecognition(this.#router, extractedUrl, () => {
      const { steps } = expectedPlace(extractedUrl, this.#index, this.#config);
      return this.#run(navigation, this.#targetOf(url, steps, extractedUrl));
    });
    this.#held = { id, release };
  }

  #confirm(navigation: Navigation, { id, state }: RoutesRecognized): void {
    this.#release();
    const target = this.#targetOf(state.url, primaryRoutes(state.root), state.root);
    if (this.#approved?.every((part, i) => part === target.key[i])) return;
    const check = (): Promise<GuardResult> => this.#run(navigation, target);
    const release = changesOnlyTheTail(this.#router, state)
      ? holdOnSamePage(this.#router, state.root, async () => {
          const answer = await check();
          return answer === true ? this.#startOver(navigation) : answer;
        })
      : holdBeforeActivation(this.#router, state.root, check);
    this.#held = { id, release };
  }

  #release(): void {
    this.#held?.release();
    this.#held = undefined;
  }

  #targetOf(url: string, steps: readonly Step[], tail: UrlTail): Target {
    const match = this.#reader.match(steps, tail);
    const model = match?.route[MODEL];
    const query = model?.layout.query[0] && searchOf(tail.queryParams);
    return { url, match, key: [model, model && this.#reader.pathTo(model, steps), query] };
  }

  #startOver(navigation: Navigation): GuardResult {
    const ruledOut = this.#redirects.ruledOutFor(navigation) ?? new Set();
    return this.#redirects.startOver(ruledOut, navigation.finalUrl);
  }

  /** Gives `true` to go on. */
  async #run(navigation: Navigation, { url, match, key }: Target): Promise<GuardResult> {
    const overtaken = (): boolean => navigation !== this.#router.currentNavigation();
    const to = { url, match, state: appState(navigation.extras.state) };
    const context = { to, from: this.#from(navigation) };
    try {
      for (const middleware of this.#middleware) {
        const answers = observe(callIn(this.#injector, () => middleware(context)));
        const answer = await firstAnswer(this.#router, answers, undefined);
        if (overtaken()) return false;
        if (answer === true) continue;
        if (answer === false) return this.#redirects.cancel();

        if (!isRedirect(answer)) {
          const label = match?.route[MODEL].label;
          throw new RdtError('INVALID_MIDDLEWARE_RESULT', label, undefined, answer);
        }
        return this.#redirects.follow(answer);
      }
      this.#approved = key;
      return true;
    } catch (error) {
      this.#injector.get(ErrorHandler).handleError(error);
      return !overtaken() && this.#redirects.cancel();
    }
  }

  #from({ previousNavigation }: Navigation): RdtLocation | null {
    return (
      previousNavigation && {
        url: this.#state.url(),
        match: this.#state.match(),
        state: appState(previousNavigation.extras.state),
      }
    );
  }
}
