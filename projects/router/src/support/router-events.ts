import { EventType, type Event } from '@angular/router';

/** Tells whether an event is the last of a navigation that has started. */
export function isEnd({ type }: Event): boolean {
  return (
    type === EventType.NavigationEnd ||
    type === EventType.NavigationCancel ||
    type === EventType.NavigationError
  );
}
