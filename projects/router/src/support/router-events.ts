import { inject, untracked } from '@angular/core';
import {
  EventType,
  NavigationCancellationCode,
  Router,
  type Event,
  type Navigation,
} from '@angular/router';

/** Tells whether an event is the last of a navigation that has started. */
export function isEnd({ type }: Event): boolean {
  return (
    type === EventType.NavigationEnd ||
    type === EventType.NavigationCancel ||
    type === EventType.NavigationError
  );
}

/** Tells whether an event ends a navigation that a guard or a resolver has redirected. */
export function isRedirectEnd(event: Event): boolean {
  return (
    event.type === EventType.NavigationCancel && event.code === NavigationCancellationCode.Redirect
  );
}

/**
 * Follows the router's events, from an injection context. An app's own listener may navigate in the
 * middle of an event, and later listeners then get that event after the new navigation's first ones.
 * Such an event is left out, unless it ends its navigation.
 *
 * @param listener Gets the navigation under way. At an end, that may be a newer one, or none.
 */
export function onRouterEvent(listener: (event: Event, navigation: Navigation) => void): void {
  const router = inject(Router);
  router.events.subscribe((event) =>
    untracked(() => {
      const navigation = router.currentNavigation();
      const isLate = 'id' in event && event.id !== navigation?.id;
      if (!isLate || isEnd(event)) listener(event, navigation!);
    }),
  );
}
