import {
  computed,
  DestroyRef,
  effect,
  ErrorHandler,
  inject,
  Injectable,
  Injector,
  isSignal,
  untracked,
  type EffectRef,
  type Signal,
} from '@angular/core';
import {
  DefaultTitleStrategy,
  TitleStrategy,
  type ActivatedRouteSnapshot,
  type ResolveFn,
  type Route,
} from '@angular/router';
import { catchError, of, throwError, type Observable } from 'rxjs';
import { bindingOf } from '../../state/binding';
import { callIn, observe } from '../../support/answer';
import { LiveAnswers, type Ask } from '../../state/live-answers';
import type { RouteModel } from '../../support/core';
import { readAs } from '../../state/paths';
import { RouterState } from '../../state/router-state';

/** Stands in for a title function, which Angular would wait for, and marks the route as having one. */
const standIn: ResolveFn<string> = ({ routeConfig }) =>
  bindingOf(routeConfig)!.model.declaration.name!;

/** The `title` field of a route's Angular `Route`. */
export function angularTitle({ declaration: { name, title = name } }: RouteModel): Route {
  return title === undefined ? {} : { title: typeof title === 'string' ? title : standIn };
}

/** Loads the titles of the routes on screen, and hands them to the app's `TitleStrategy`. */
@Injectable({ providedIn: 'root' })
export class Titles {
  readonly #state = inject(RouterState);

  constructor() {
    const strategy = inject(TitleStrategy);
    // Angular's own strategy only shows the deepest title. An app's may join those of the chain.
    const first = strategy.constructor === DefaultTitleStrategy ? -1 : 0;
    const withFunction = computed(() =>
      this.#state
        .activated()
        .filter(hasOwnTitle)
        .slice(first)
        .filter((route) => route.routeConfig!.title === standIn),
    );
    const titles = inject(LiveAnswers).computed(
      (ask) => withFunction().map((route) => this.of(ask, bindingOf(route.routeConfig)!.model)),
      inject(DestroyRef),
    );

    /** Tells whether any title has changed. */
    const store = (): boolean =>
      titles()
        .map((title, i) => title !== undefined && storeTitle(withFunction()[i], title))
        .includes(true);
    const injector = inject(Injector);
    const follow = (): void => {
      if (store()) untracked(() => strategy.updateTitle(this.#state.snapshot()));
    };
    let following: EffectRef | undefined;
    this.#state.navigationEnd.subscribe(() =>
      untracked(() => {
        // Angular updates the title right after this event, so one that is there at once is in time.
        store();
        // An effect wakes change detection at each step of a navigation. Only title functions need it.
        if (withFunction()[0]) following ??= effect(follow, { injector });
      }),
    );
  }

  /** Gives the title of a route on screen. Its name stands in while there is none. */
  of(ask: Ask, model: RouteModel): string | undefined {
    const { name, title } = model.declaration;
    if (typeof title !== 'function') return title ?? name;
    const path = this.#state.pathTo(model)!;
    const answer = ask(model, 'title ' + path, (injector) =>
      this.#load(model, path, title, injector),
    );
    return answer ? String(answer) : name;
  }

  #load(
    model: RouteModel,
    path: string,
    title: (context: never) => unknown,
    injector: Injector,
  ): Observable<unknown> | Signal<unknown> {
    const { search, snapshot } = this.#state;
    const context = {
      params: readAs(model, path)!.params,
      // A getter, so that only a title that uses the query is loaded again when it changes.
      get query() {
        search();
        return readAs(model, path, untracked(snapshot).root)!.query;
      },
    };
    let answer: unknown;
    try {
      answer = callIn(injector, () => title(context as never));
    } catch (error) {
      answer = throwError(() => error);
    }
    const report = (error: unknown): undefined => {
      untracked(() => injector.get(ErrorHandler).handleError(error));
    };
    if (!isSignal(answer)) return observe(answer).pipe(catchError((error) => of(report(error))));
    return computed(() => {
      try {
        return answer();
      } catch (error) {
        return report(error);
      }
    });
  }
}

function hasOwnTitle(route: ActivatedRouteSnapshot): boolean {
  return route.routeConfig?.title !== undefined;
}

/**
 * Puts a title where a strategy reads it: in the `data` of the route, under the key that the
 * stand-in has left there, and in that of the routes which inherit it. Tells whether it was new.
 */
function storeTitle(route: ActivatedRouteSnapshot, title: string): boolean {
  const { data } = route;
  const key = Object.getOwnPropertySymbols(data)
    .filter((symbol) => data[symbol] === route.title)
    .at(-1)!;
  const storeIn = (heir: ActivatedRouteSnapshot): boolean => {
    const isNew = heir.title !== title;
    if (isNew) heir.data = { ...heir.data, [key]: title };
    const heirs = heir.children.filter((child) => !hasOwnTitle(child) && key in child.data);
    return heirs.map(storeIn).includes(true) || isNew;
  };
  return storeIn(route);
}
