import {
  navigateTo,
  pathChanged,
  requestDropped,
  requestTaken,
  updateSearchParams,
} from './actions';
import {
  INITIAL_STATE,
  toLists,
  toSearchParams,
  type RdtRoutingState,
  type RdtSearchParamsInput,
  type Request,
} from './routing-state';

/**
 * Keeps the routing state, in NgRx or in Redux. Besides its own actions, it answers any action
 * that carries `meta.searchParams` by replacing the query, in the state and in the URL.
 *
 * @example
 * provideStore({ routing: routingReducer });
 */
export function routingReducer(
  state: RdtRoutingState = INITIAL_STATE,
  action: { type: string },
): RdtRoutingState {
  if (pathChanged.match(action) || requestDropped.match(action)) return action.payload;
  if (requestTaken.match(action)) {
    const { pathname, searchParams, params, routeId, fragment } = state;
    return { pathname, searchParams, params, routeId, fragment };
  }

  if (navigateTo.match(action)) {
    state = { ...state, request: action.payload };
  } else if (updateSearchParams.match(action)) {
    const { changes, replace } = action.payload;
    const open = state.request;
    state = withQuery(state, {
      ...open,
      changes: { ...open?.changes, ...toLists(changes) },
      replace,
    });
  }

  const { meta } = action as { meta?: { searchParams?: RdtSearchParamsInput } | null };
  if (!meta?.searchParams) return state;
  const url = state.request?.url;
  const searchParams = toSearchParams(meta.searchParams);
  return withQuery(state, { ...(url !== undefined && { url }), searchParams, replace: true });
}

function withQuery(state: RdtRoutingState, request: Request): RdtRoutingState {
  // Joined to a request that is still open, it pushes if either does.
  const replace = request.replace && state.request?.replace !== false;
  return {
    ...state,
    searchParams: toSearchParams(state.searchParams, request),
    request: { ...request, replace },
  };
}
