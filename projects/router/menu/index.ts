export { RdtBreadcrumbs } from './breadcrumbs';
export { injectRdtBreadcrumbs, type RdtBreadcrumb } from './inject-breadcrumbs';
export { injectRdtMenu } from './inject-menu';
export { RdtMenu } from './menu';
export { menuFromRoutes } from './menu-from-routes';
export type { RdtMenuItem, RdtResolvedMenuItem } from './menu-item';
