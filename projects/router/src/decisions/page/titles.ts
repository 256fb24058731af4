import {
  computed,
  DestroyRef,
  effect,
  ErrorHandler,
  inject,
  Injectable,
  InjectionToken,
  Injector,
  isSignal,
  signal,
  untracked,
  type EffectRef,
  type Signal,
} from '@angular/core';
import {
  ActivatedRouteSnapshot,
  DefaultTitleStrategy,
  TitleStrategy,
  type Route,
} from '@angular/router';
import { catchError, of, throwError, type Observable } from 'rxjs';
import { bindingOf } from '../../state/binding';
import { LiveAnswers, type Ask } from '../../state/live-answers';
import { readAs } from '../../state/paths';
import { RouterState } from '../../state/router-state';
import { callIn, observe } from '../../support/answer';
import type { RouteModel } from '../../support/core';

/** What `withLabels` was given. */
export const LABELS = new InjectionToken<(text: string) => unknown>('');

/** The `title` field of a route's Angular `Route`. The name stands in for a title function. */
export function angularTitle({ declaration: { name, title } }: RouteModel): Route {
  const text = typeof title === 'string' ? title : name;
  return text === undefined ? {} : { title: text };
}

/** Loads the titles of the routes on screen, and hands them to the app's `TitleStrategy`. */
@Injectable({ providedIn: 'root' })
export class Titles {
  readonly #state = inject(RouterState);
  readonly #errorHandler = inject(ErrorHandler);
  readonly #translate = inject(LABELS, { optional: true });
  readonly #loaded = signal<((model: RouteModel) => unknown) | undefined>(undefined);

  constructor() {
    const strategy = inject(TitleStrategy);
    // Angular's own strategy only shows the deepest title. An app's may join those of the chain.
    const needsAll = strategy.constructor !== DefaultTitleStrategy;
    const titles = inject(LiveAnswers).computed((ask) => {
      const found: [ActivatedRouteSnapshot, string][] = [];
      for (const route of [...this.#state.activated()].reverse()) {
        const model = declaredTitleOwner(route.routeConfig);
        const own = route.routeConfig?.title;
        const fixed = this.#translate && typeof own === 'string' ? own : undefined;
        const title = model ? this.of(ask, model) : fixed && this.label(ask, fixed);
        if (title !== undefined) found.push([route, title]);
        if (!needsAll && (found[0] || route.routeConfig?.title !== undefined)) break;
      }
      return found;
    }, inject(DestroyRef));

    const store = (): boolean => storeTitles(this.#state.activated(), new Map(titles()));
    const follow = (): void => {
      if (store()) untracked(() => strategy.updateTitle(this.#state.snapshot()));
    };
    const injector = inject(Injector);
    let following: EffectRef | undefined;
    this.#state.navigationEnd.subscribe(() =>
      untracked(() => {
        // A fixed title is Angular's to show. An effect would only wake change detection.
        if (!following && !this.#mayChange()) return;
        // Angular updates the title right after this event, so one that is there at once is in time.
        store();
        following ??= effect(follow, { injector });
      }),
    );
  }

  /** Lets loaders give titles, which outrank the declared ones. */
  useLoaded(titleOf: (model: RouteModel) => unknown): void {
    untracked(() => this.#loaded.set(titleOf));
  }

  /** Gives the title of a route on screen. Its name stands in while there is none. */
  of(ask: Ask, model: RouteModel): string | undefined {
    const { title } = model.declaration;
    let answer = this.#guarded(() => this.#loaded()?.(model));
    if (!answer && typeof title === 'function') {
      const path = this.#state.pathTo(model)!;
      const load = (): unknown => title(this.#contextOf(model, path) as never);
      answer = ask(model, 'title ' + path, (injector) => this.#follow(load, injector));
    }
    const fixed = angularTitle(model).title as string | undefined;
    return answer ? String(answer) : fixed && this.label(ask, fixed);
  }

  /** Translates a fixed text, if the app has `withLabels`. */
  label(ask: Ask, text: string): string {
    const translate = this.#translate;
    const answer =
      translate &&
      ask(translate, text, (injector) => this.#follow(() => translate(text), injector));
    return answer ? String(answer) : text;
  }

  #mayChange(): boolean {
    const hasFunction = ({ routeConfig }: ActivatedRouteSnapshot): boolean =>
      typeof bindingOf(routeConfig)?.model.declaration.title === 'function';
    return !!(this.#translate ?? this.#loaded()) || this.#state.activated().some(hasFunction);
  }

  #contextOf(model: RouteModel, path: string): object {
    const { search, snapshot } = this.#state;
    return {
      params: readAs(model, path)!.params,
      // A getter, so that only a title that uses the query is loaded again when it changes.
      get query() {
        search();
        return readAs(model, path, untracked(snapshot).root)!.query;
      },
    };
  }

  #follow(callback: () => unknown, injector: Injector): Observable<unknown> | Signal<unknown> {
    let answer: unknown;
    try {
      answer = callIn(injector, callback);
    } catch (error) {
      answer = throwError(() => error);
    }
    return isSignal(answer)
      ? computed(() => this.#guarded(answer))
      : observe(answer).pipe(catchError((error) => of(this.#report(error))));
  }

  #guarded(read: () => unknown): unknown {
    try {
      return read();
    } catch (error) {
      return this.#report(error);
    }
  }

  #report(error: unknown): undefined {
    untracked(() => this.#errorHandler.handleError(error));
  }
}

/** The declared route that gives a route its title, unless the app has set one on the `Route`. */
function declaredTitleOwner(route: Route | null): RouteModel | undefined {
  const binding = bindingOf(route);
  const isDeclared =
    binding && !binding.nested && route!.title === angularTitle(binding.model).title;
  return isDeclared ? binding.model : undefined;
}

/**
 * Puts titles where a strategy reads them: in the `data` of their routes, and of the routes that
 * inherit them. Tells whether any was new.
 */
function storeTitles(
  chain: readonly ActivatedRouteSnapshot[],
  titles: ReadonlyMap<ActivatedRouteSnapshot, string>,
): boolean {
  // Angular does not export the key, but its `title` getter shows which one it reads.
  const data = new Proxy({}, { get: (_, key) => key });
  const key: symbol = Reflect.get(ActivatedRouteSnapshot.prototype, 'title', { data }) as never;
  let isNew = false;
  let inherited: string | undefined;
  for (const route of chain) {
    inherited =
      titles.get(route) ?? (route.routeConfig?.title === undefined ? inherited : undefined);
    if (inherited === undefined || inherited === route.title) continue;
    if (!titles.has(route) && !(key in route.data)) continue;
    route.data = { ...route.data, [key]: inherited };
    isNew = true;
  }
  return isNew;
}
