/** The stable code of an `RdtError`. `docs/errors.md` explains each. */
export type RdtErrorCode =
  | 'INVALID_PATTERN'
  | 'INVALID_TYPE'
  | 'UNKNOWN_PARAM'
  | 'DUPLICATE_PARAM'
  | 'RESERVED_KEY'
  | 'UNKNOWN_FIELD'
  | 'SECOND_PARENT'
  | 'CYCLE'
  | 'OPEN_ENDED_PARENT'
  | 'DUPLICATE_ID'
  | 'UNKNOWN_ID'
  | 'NOT_A_ROUTE'
  | 'NOT_AN_ANCESTOR'
  | 'MISSING_PARAM'
  | 'INVALID_PARAM'
  | 'UNKNOWN_QUERY_PARAM'
  | 'SHADOWED_URL'
  | 'URL_TOO_LONG'
  | 'WRONG_PARENT'
  | 'NOTHING_TO_SHOW'
  | 'CONFLICTING_BINDING'
  | 'CHANGED_PATH'
  | 'MISSING_PROVIDER'
  | 'ROUTE_NOT_ACTIVE'
  | 'NOT_ON_SCREEN'
  | 'INVALID_PERMISSION'
  | 'INVALID_DENIED_REDIRECT'
  | 'REDIRECT_LOOP'
  | 'INVALID_MIDDLEWARE_RESULT'
  | 'LOADER_NOT_BOUND'
  | 'LOADER_CYCLE'
  | 'NOT_FOUND'
  | 'MISSING_REDUCER'
  | 'CANNOT_PRERENDER'
  | 'CONFLICTING_RENDER_MODES'
  | 'INVALID_SITEMAP';

function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 80));
  if (value instanceof Date) return String(value);
  if (Array.isArray(value)) return 'an array';
  return Object(value) === value ? 'an object' : String(value);
}

/** What a param takes, by the `breadth` of its codec. */
function expected(breadth: number | undefined): string {
  switch (breadth) {
    case 1:
      return 'one of the listed strings';
    case 2:
      return 'a boolean';
    case 3:
      return 'a valid Date in the years 0 to 9999';
    case 4:
      return 'a safe integer';
    case 5:
      return 'a finite number within the range of safe integers';
    case 6:
      return 'a value whose text the codec or schema reads as that value. A schema must be synchronous';
    default:
      return 'a well-formed string; in a path, not "", ".", ".." or a final "index.html"';
  }
}

/**
 * What went wrong and how to mend it. Every long text lives in this one function, which only
 * development builds call, so that a production bundle holds none of them.
 */
export function explain(code: RdtErrorCode, detail: unknown): string {
  switch (code) {
    case 'INVALID_PATTERN':
      return (
        `The segment ${show(detail)} is malformed or misplaced. Write plain text, ":name" or ` +
        '"{name:type}", and keep ":name?", "*name" and "**" for the end of the path.'
      );
    case 'INVALID_TYPE':
      return (
        `The param's type is ${show(detail)}. Use 'string', 'number', 'integer', 'boolean', ` +
        "'date', a list of strings, a { parse, serialize } codec or a Standard Schema."
      );
    case 'UNKNOWN_PARAM':
      return 'The param has a type but is not in the path. Add it to the path, or mend its name.';
    case 'DUPLICATE_PARAM':
      return 'The path holds this name twice. Rename one of them.';
    case 'RESERVED_KEY':
      return `Every node has its own ${show(detail)}. Use another key, and set "path" on it.`;
    case 'UNKNOWN_FIELD':
      return `A node has no field ${show(detail)}. Mend the name, or move it to "children" or "data".`;
    case 'SECOND_PARENT':
      return (
        `The route is already a child of ${detail}. To mount a subtree in several places, ` +
        'declare it in a function and call that once for each place.'
      );
    case 'CYCLE':
      return 'The route would be its own ancestor. Remove its setParent() or that child.';
    case 'OPEN_ENDED_PARENT':
      return (
        'A path that ends in an optional param, a rest param or "**" cannot have children. ' +
        'Make the param required, or declare the children beside this route.'
      );
    case 'DUPLICATE_ID':
      return `The id ${show(detail)} belongs to another route too. Give each its own id.`;
    case 'UNKNOWN_ID':
      return (
        'No route has this id. Set it with setId(), and list that route with the others. ' +
        'A link takes no URL, and takes a route in brackets: [rdtRouterLink]="BOOK".'
      );
    case 'NOT_A_ROUTE':
      return (
        `Expected a route, but got ${show(detail)}. Check that build() was called, and that ` +
        'the routes file is not part of an import cycle.'
      );
    case 'NOT_AN_ANCESTOR':
      return `${detail} is not above this route. Join them with setParent() or setChildren().`;
    case 'MISSING_PARAM':
      return (
        'The param has no value. Pass it, or fix it with withStaticParams(), which is the only ' +
        "way to give an ancestor's param whose name is used again below it. A sticky param " +
        'needs a default wherever the current URL does not hold it.'
      );
    case 'INVALID_PARAM': {
      const [value, breadth] = detail as [unknown, number?];
      return `The value is ${show(value)}, which would not read back from a URL. Pass ${expected(breadth)}.`;
    }
    case 'UNKNOWN_QUERY_PARAM':
      return 'The query param is not declared. Add setQueryParam(), or pass it in "queryParams".';
    case 'SHADOWED_URL':
      return `The URL would open ${detail} instead. Change a param's value or one of the paths.`;
    case 'URL_TOO_LONG':
      return 'The URL is over 64 KiB and would not read back. Keep large values out of it.';
    case 'WRONG_PARENT':
      return (
        `The route must be bound ${detail ? `directly under ${detail}` : 'at the top level'}, ` +
        'as it is declared. If the binding is right, mend setParent() in the declaration. ' +
        'Only plain routes with an empty path may stand in between. ' +
        'Declare and bind any other route above it too, and make that its parent.'
      );
    case 'NOTHING_TO_SHOW':
      return 'Give the binding a component, an index, children, a redirect or a guard that redirects.';
    case 'CONFLICTING_BINDING':
      return `The binding has ${detail}. Keep one of them.`;
    case 'CHANGED_PATH':
      return (
        `The built route's path was changed to ${show(detail)}, so its links lead elsewhere. ` +
        'Change the path in the declaration, or leave this route a plain one.'
      );
    case 'MISSING_PROVIDER':
      return (
        'Add provideRdtRouter(allRoutes), or { provide: RDT_ROUTES_PROVIDER, useValue: ' +
        "allRoutes }, to the application's root providers, beside Angular's router. " +
        "In a test, add it to the TestBed's."
      );
    case 'ROUTE_NOT_ACTIVE':
      return (
        'Its params were read while the route is not on screen. Read them in its component or ' +
        'below; anywhere else, use RdtRouterService.currentMatch. ' +
        'In a test, navigate there with RdtRouterHarness.'
      );
    case 'INVALID_PERMISSION':
      return (
        `Its canBeEntered is or gave ${show(detail)}. It has to be a function that gives true or ` +
        'false, or a promise or an observable of that.'
      );
    case 'INVALID_DENIED_REDIRECT':
      return `The function in withDeniedRedirect() gave ${show(detail)}. Return redirectTo(route) or false.`;
    case 'NOT_ON_SCREEN':
      return (
        'The second route is not on screen, so it has no params to share. Use relativeTo within ' +
        "that route's page, or else pass all the params."
      );
    case 'REDIRECT_LOOP':
      return `The redirects never reach a page: ${detail}. Remove one of them.`;
    case 'INVALID_MIDDLEWARE_RESULT':
      return `A middleware gave ${show(detail)}. Return true, false or redirectTo(route).`;
    case 'LOADER_NOT_BOUND':
      return (
        `Its loader is not bound at or above ${detail ?? 'the page that reads it'}. Add it to the ` +
        'resolve option of the route that defineLoader() was given, or of a route below that. ' +
        'Any other route needs a loader of its own.'
      );
    case 'LOADER_CYCLE':
      return `Its loader and that of ${detail} wait for each other. Remove one of the load() calls.`;
    case 'NOT_FOUND':
      return (
        'notFound() was called, but no "**" route can show. Add one, and call notFound() only in ' +
        'a loader, or in a guard or resolver of a bound route.'
      );
    case 'MISSING_REDUCER':
      return (
        'The store holds no routing state. Add routingReducer under the key "routing", or pass ' +
        'provideRdtStore() a function that finds it.'
      );
    case 'CANNOT_PRERENDER':
      return (
        'Angular cannot prerender an optional param, a rest param, a name that the chain uses ' +
        'twice, or a value that holds one of % / \\ ? # ; ( ) *. Change the param, give the ' +
        'route a fallback, or use another render mode.'
      );
    case 'CONFLICTING_RENDER_MODES':
      return (
        "Angular's server knows no param types, so it gives these routes one render mode. Give " +
        'them the same one, or change a path.'
      );
    case 'INVALID_SITEMAP':
      return `The sitemap protocol asks for ${detail}.`;
  }
}
