export { RdtRouterHarness } from './router-harness';
export { verifyRoutes, type RdtRouteProblem } from './verify-routes';
