import type { ProviderToken } from '@angular/core';
import type { GuardResult } from '@angular/router';
import type { Offer } from '../choice/offer';

/** An optional part of the library that has to know where a navigation goes. */
export type GateExtension = object & {
  /** Angular is about to go on into a bound route. */
  enter?(offer: Offer): void;
  /** A `canMatch` guard of a bound route has thrown. Gives the answer in its place, if it has one. */
  recover?(error: unknown, offer: Offer): GuardResult | undefined;
};

/**
 * The extensions that the app's code uses. They add themselves, so that they need no set-up, and an
 * app without them has none of their code. Each app gets its own instances.
 */
export const gateExtensions = new Set<ProviderToken<GateExtension>>();
