import { Directive, input } from '@angular/core';
import type { RdtRoute, RdtRouteLike } from 'rdt-router/core';
import type { FromIn, LinkTarget, WithoutParams } from '../navigation/target-types';
import { RdtRouterLink } from './router-link';

/** Does nothing at run time. It makes a forgotten `[params]` a compile error. */
@Directive({ selector: '[rdtRouterLink]:not([params])' })
export class RdtRouterLinkParamsCheck<
  Target extends LinkTarget = RdtRoute | string | null,
  From extends RdtRouteLike = never,
> {
  /** The same binding as the link's, typed for a link without params. */
  readonly rdtRouterLink = input.required<WithoutParams<Target, FromIn<From>>>();
  /** The same binding as the link's. The params that it gives are not missing. */
  readonly relativeTo = input<From | null>();
}

/** The link, and the check that makes a forgotten `[params]` a compile error. */
export const RDT_LINK_DIRECTIVES: [typeof RdtRouterLink, typeof RdtRouterLinkParamsCheck] = [
  RdtRouterLink,
  RdtRouterLinkParamsCheck,
];
