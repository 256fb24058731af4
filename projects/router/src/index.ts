export * from 'rdt-router/core';

export { RdtAngularRoute, toAngularRoute } from './api/binding/angular-route';
export { bindRoute, type RdtBindingOptions } from './api/binding/bind-route';
export { RdtRouteBuilder } from './api/builder/route-builder';
export {
  defineLoader,
  type RdtLoaded,
  type RdtLoader,
  type RdtLoaderContext,
  type RdtLoaderOptions,
} from './api/data/define-loader';
export { injectRdtData, type RdtData } from './api/data/inject-data';
export { notFound } from './api/data/not-found';
export { readRdtParams } from './api/url-state/read-params';
export { RdtHistory, type RdtHistoryChange } from './api/history/history';
export { RDT_LINK_DIRECTIVES, RdtRouterLinkParamsCheck } from './api/link/link-directives';
export { RdtRouterLink } from './api/link/router-link';
export { redirectTo, type RdtMiddleware, type RdtRedirect } from './api/features/middleware';
export { withMiddleware } from './api/features/with-middleware';
export type { RdtLocation } from './state/app-location';
export type { RdtUrlExtras } from './state/destinations';
export { RdtRouterService, type RdtNavigationExtras } from './api/navigation/router-service';
export { withUrlRepair } from './api/repair/with-url-repair';
export type { RdtQueryText } from './api/url-state/query-text';
export { withLabels } from './api/features/with-labels';
export { withDeniedRedirect, type RdtDeniedRedirect } from './api/features/denied-redirect';
export { withPreloadOnIntent } from './api/features/preload-on-intent';
export { provideRdtRouter, type RdtRouterFeature } from './api/provide-router';
export { RDT_ROUTES_PROVIDER } from './state/route-table';
export { injectRdtParams } from './api/url-state/inject-params';
export {
  injectRdtQuery,
  type RdtQuerySignal,
  type RdtQuerySignals,
  type RdtQueryWriteOptions,
} from './api/url-state/inject-query';

export * from './private-exports';
