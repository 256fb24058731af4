import { navigateTo, pathChanged, requestDropped, updateSearchParams } from './actions';
import {
  INITIAL_STATE,
  toSearchParams,
  type RdtRoutingState,
  type RdtSearchParams,
  type RdtSearchParamsInput,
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

  if (navigateTo.match(action)) {
    state = { ...state, request: action.payload };
  } else if (updateSearchParams.match(action)) {
    const { changes, replace } = action.payload;
    state = withQuery(state, { ...requestedQuery(state), ...changes }, replace);
  }
  const { meta } = action as { meta?: { searchParams?: RdtSearchParamsInput } | null };
  return meta?.searchParams ? withQuery(state, meta.searchParams, true) : state;
}

function withQuery(
  state: RdtRoutingState,
  query: RdtSearchParamsInput,
  replace: boolean,
): RdtRoutingState {
  const searchParams = toSearchParams(query);
  // Joined to a request that is still open, it pushes if either does.
  const request = {
    ...state.request,
    searchParams,
    replace: replace && state.request?.replace !== false,
  };
  return { ...state, searchParams, request };
}

/** The query that the app is heading for. */
function requestedQuery({ request, searchParams }: RdtRoutingState): RdtSearchParams {
  if (request?.url === undefined || request.searchParams) return searchParams;
  const query = new URLSearchParams(/^[^?#]*([^#]*)/.exec(request.url)![1]);
  return Object.fromEntries([...query.keys()].map((key) => [key, query.getAll(key)]));
}
