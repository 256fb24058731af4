export * from 'rdt-router/core';

export { RdtAngularRoute, toAngularRoute } from './adapter/angular-route';
export { RdtRouteBuilder } from './builder/route-builder';
export { RdtHistory, type RdtHistoryChange } from './history/history';
export { RDT_LINK_DIRECTIVES, RdtRouterLinkParamsCheck } from './link/link-directives';
export { RdtRouterLink } from './link/router-link';
export { redirectTo, type RdtMiddleware, type RdtRedirect } from './middleware/middleware';
export { withMiddleware } from './middleware/with-middleware';
export type { RdtLocation } from './navigation/app-location';
export type { RdtUrlExtras } from './navigation/destinations';
export { RdtRouterService, type RdtNavigationExtras } from './navigation/router-service';
export { withDeniedRedirect } from './permissions/denied-redirect';
export { withPreloadOnIntent } from './preload/preload-on-intent';
export { provideRdtRouter, type RdtRouterFeature } from './providers/provide-router';
export { RDT_ROUTES_PROVIDER } from './providers/route-table';
export { injectRdtParams } from './url-state/inject-params';
export {
  injectRdtQuery,
  type RdtQuerySignal,
  type RdtQuerySignals,
  type RdtQueryWriteOptions,
} from './url-state/inject-query';
