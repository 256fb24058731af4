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
import { expectedSteps } from '../../decisions/choice/expected-steps';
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
import { holdBeforeActivation, holdBeforeRecognition } from './navigation-holds';
import { MODEL } from '../../support/core';

export const MIDDLEWARE = new InjectionToken<RdtMiddleware[][]>('');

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

  /** The route and the text of its params that the middleware has let through. */
  #approved: unknown[] | undefined;
  #held: { readonly id: number; readonly release: () => void } | undefined;

  constructor() {
    const current = (): Navigation | null => untracked(this.#router.currentNavigation);
    if (current()) this.#start(current()!);
    this.#router.events.subscribe((event) => {
      if (event instanceof NavigationStart) {
        this.#start(current()!);
      } else if (event instanceof RoutesRecognized && event.id === current()?.id) {
        this.#confirm(current()!, event);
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
      const steps = expectedSteps(extractedUrl, this.#index, this.#config);
      return this.#run(
        navigation,
        url,
        this.#reader.match(steps, extractedUrl),
        steps,
        extractedUrl,
      );
    });
    this.#held = { id, release };
  }

  #confirm(navigation: Navigation, { id, state }: RoutesRecognized): void {
    this.#release();
    const steps = primaryRoutes(state.root);
    const match = this.#reader.match(steps, state.root);
    const key = this.#keyOf(match, steps, state.root);
    if (this.#approved?.every((part, i) => part === key[i])) return;
    const release = holdBeforeActivation(this.#router, state.root, () =>
      this.#run(navigation, state.url, match, steps, state.root),
    );
    this.#held = { id, release };
  }

  #release(): void {
    this.#held?.release();
    this.#held = undefined;
  }

  #keyOf(match: RdtMatch | null, steps: readonly Step[], { queryParams }: UrlTail): unknown[] {
    const model = match?.route[MODEL];
    const query = model?.layout.query[0] && searchOf(queryParams);
    return [model, model && this.#reader.pathTo(model, steps), query];
  }

  /** Gives `true` to go on. */
  async #run(
    navigation: Navigation,
    url: string,
    match: RdtMatch | null,
    steps: readonly Step[],
    tail: UrlTail,
  ): Promise<GuardResult> {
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
      this.#approved = this.#keyOf(match, steps, tail);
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
