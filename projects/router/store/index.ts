export {
  navigateTo,
  pathChanged,
  updateSearchParams,
  type RdtAction,
  type RdtActionCreator,
} from './actions';
export { provideRdtStore, type RdtStoreLike } from './provide-store';
export { routingReducer } from './reducer';
export type { RdtRoutingState, RdtSearchParams, RdtSearchParamsInput } from './routing-state';
export { createRoutingSelectors, type RdtRoutingSelectors } from './selectors';
