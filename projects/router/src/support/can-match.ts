import { runInInjectionContext, type Injector } from '@angular/core';
import {
  RedirectCommand,
  Router,
  UrlTree,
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
    observe(callGuard(guard, 'canMatch', args, injector)).pipe(take(1), startWith(PENDING)),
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

type Callable = (...args: unknown[]) => unknown;
type Guard = Callable & Partial<Record<string, Callable>>;

/** A guard or a resolver is a function, or a token for a function or for an object with a method. */
export function callGuard(
  token: unknown,
  method: string,
  args: unknown[],
  injector: Injector,
): unknown {
  const guard = injector.get<Guard>(
    token as never,
    typeof token === 'function' ? (token as Guard) : undefined,
  );
  return runInInjectionContext(injector, () =>
    guard[method] ? guard[method](...args) : guard(...args),
  );
}

function objects(result: unknown): boolean {
  return result === false || result instanceof UrlTree || result instanceof RedirectCommand;
}
