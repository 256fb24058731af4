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
import { TitleStrategy, type ResolveFn, type Route } from '@angular/router';
import { catchError, of, throwError, type Observable } from 'rxjs';
import { bindingOf } from '../adapter/binding';
import { callIn, observe } from '../answers/answer';
import { LiveAnswers, type Ask } from '../answers/live-answers';
import type { RouteModel } from '../core-types';
import { pathUpTo, readAs } from '../navigation/paths';
import { RouterState } from '../navigation/router-state';

/** Stands in for a title function, which Angular would wait for, and marks the route as having one. */
const standIn: ResolveFn<string> = ({ routeConfig }) =>
  bindingOf(routeConfig)!.model.declaration.name!;

/** The `title` field of a route's Angular `Route`. */
export function angularTitle({ declaration: { name, title = name } }: RouteModel): Route {
  return title === undefined ? {} : { title: typeof title === 'string' ? title : standIn };
}

/** Loads the titles of the routes on screen, and hands the deepest to the app's `TitleStrategy`. */
@Injectable({ providedIn: 'root' })
export class Titles {
  readonly #state = inject(RouterState);

  constructor() {
    const strategy = inject(TitleStrategy);
    const titled = computed(() =>
      this.#state
        .activated()
        .filter((route) => route.routeConfig?.title !== undefined)
        .at(-1),
    );
    const title = inject(LiveAnswers).computed((ask) => {
      const config = titled()?.routeConfig;
      return config?.title === standIn ? this.of(ask, bindingOf(config)!.model) : undefined;
    }, inject(DestroyRef));

    // A strategy reads titles from the snapshots' data, where the stand-in has left the key.
    const store = (): boolean => {
      const leaf = this.#state.activated().at(-1)!;
      if (title() === undefined || title() === leaf.title) return false;
      const { data, title: stored } = titled()!;
      const key = Object.getOwnPropertySymbols(data)
        .filter((symbol) => data[symbol] === stored)
        .at(-1)!;
      leaf.data = { ...leaf.data, [key]: title() };
      return true;
    };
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
        if (titled()?.routeConfig?.title === standIn) following ??= effect(follow, { injector });
      }),
    );
  }

  /** Gives the title of a route on screen. Its name stands in while there is none. */
  of(ask: Ask, model: RouteModel): string | undefined {
    const { name, title } = model.declaration;
    if (typeof title !== 'function') return title ?? name;
    const path = pathUpTo(model, this.#state.path());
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
    const { search } = this.#state;
    const context = {
      params: readAs(model, path)!.params,
      // A getter, so that only a title that uses the query is loaded again when it changes.
      get query() {
        return readAs(model, path + search())!.query;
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
