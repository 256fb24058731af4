import type { Params } from '@angular/router';
import type { RdtRoute } from 'rdt-router/core';
import { readAs, searchOf, withParamsFrom } from '../../state/paths';
import type { RouterState } from '../../state/router-state';
import { MODEL, PRESET, WITH, type RouteModel } from '../../support/core';

/** The page on screen as a route, with some params of one of its routes changed. */
export function currentWith(state: RouterState, changed: RouteModel, params: Params): RdtRoute {
  const { url, root } = state.snapshot();
  const match = state.match();
  if (!url || !match?.chain.includes(changed.route)) return changed.route.withStaticParams(params);

  // What a `**` or a plain route has taken is no part of a declared path, and is kept as text.
  const deepest = match.route[MODEL];
  const model = deepest.own.catchAll ? (deepest.parent ?? deepest) : deepest;
  const path = state.pathTo(model)!;
  const queryParams = state.query();
  const { query, fragment } = readAs(model, path, { queryParams, fragment: root.fragment })!;
  const undeclared = Object.entries(queryParams).filter(
    ([key]) => !model.layout.query.some(({ keys }) => keys.includes(key)),
  );
  const onScreen = withParamsFrom(model.route, model.layout.chain, match);
  const page = onScreen.withStaticParams(changed.route, params);
  const values = new Map(page[PRESET].params);
  for (const param of changed.layout.named) {
    const isCleared = Object.hasOwn(params, param.name) && params[param.name] == null;
    if (param.optional && isCleared) values.delete(param);
  }
  return page[WITH]({
    params: values,
    query,
    fragment,
    below: state.path().slice(path.length),
    otherQuery: searchOf(Object.fromEntries(undeclared)).slice(1),
  });
}
