import { runInInjectionContext, type Injector } from '@angular/core';
import {
  RedirectCommand,
  Router,
  UrlTree,
  type CanMatch,
  type CanMatchFn,
  type GuardResult,
  type Route,
} from '@angular/router';
import { combineLatest, EmptyError, filter, map, startWith, take } from 'rxjs';
import { observe } from './answer';
import { firstAnswer } from './first-answer';

export type CanMatchGuards = NonNullable<Route['canMatch']>;
export type CanMatchArgs = Parameters<CanMatchFn>;

const PENDING = {};

/** Runs `canMatch` guards as Angular does: all at once, and the first in the list to object wins. */
export async function runCanMatch(
  guards: CanMatchGuards,
  args: CanMatchArgs,
  injector: Injector,
): Promise<GuardResult> {
  const answers = guards.map((guard) =>
    observe(callGuard(guard, args, injector)).pipe(take(1), startWith(PENDING)),
  );
  const verdict = combineLatest(answers).pipe(
    map((results) => results.find((result) => result === PENDING || objects(result)) ?? true),
    filter((result) => result !== PENDING),
  );
  try {
    return (await firstAnswer(injector.get(Router), verdict, !guards.length)) as GuardResult;
  } catch (error) {
    // Angular takes a guard whose `first()` finds nothing for a no.
    if (error instanceof EmptyError) return false;
    throw error;
  }
}

/** A guard is a function, or a token for a function or for an object with a `canMatch` method. */
function callGuard(token: CanMatchGuards[number], args: CanMatchArgs, injector: Injector): unknown {
  const guard = injector.get<CanMatchFn & Partial<CanMatch>>(
    token as never,
    typeof token === 'function' ? (token as CanMatchFn) : undefined,
  );
  return runInInjectionContext(injector, () =>
    guard.canMatch ? guard.canMatch(...args) : guard(...args),
  );
}

function objects(result: unknown): boolean {
  return result === false || result instanceof UrlTree || result instanceof RedirectCommand;
}
