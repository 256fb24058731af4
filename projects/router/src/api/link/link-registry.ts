import { InjectionToken } from '@angular/core';
import type { Destination } from '../../state/destinations';

/** Lets a feature know every link's element, and where it leads while it is enabled. */
export const LINK_REGISTRY = new InjectionToken<
  WeakMap<EventTarget, () => Destination | undefined>
>('');
