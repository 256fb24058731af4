import { NavigationCancel, type Router } from '@angular/router';
import { filter, firstValueFrom, takeUntil, type Observable } from 'rxjs';

/** Waits for a first answer, but no longer than the navigation under way lasts. */
export function firstAnswer(
  router: Router,
  answers: Observable<unknown>,
  withoutAnswer: unknown,
): Promise<unknown> {
  const cancelled = router.events.pipe(filter((event) => event instanceof NavigationCancel));
  return firstValueFrom(answers.pipe(takeUntil(cancelled)), { defaultValue: withoutAnswer });
}
