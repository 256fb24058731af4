import type * as ts from 'typescript';
import { destinationsOf } from '../../../cli/links/destinations';
import type { Link } from '../../../cli/links/link';
import { chainOf, patternOf } from '../../../cli/routes/route';
import type { Declarations } from '../routes/declarations';
import type { Declared, RouteSet } from '../routes/declared';
import { LIBRARY_TO_APP, type Workshop } from '../workshop';
import { dropsStatements } from './effects';
import { handleOf, type Handle } from './handles';
import { Readings, type Param, type Reading } from './readings';
import { hasInstance, NO_INSTANCE } from './router-fields';
import { findShownByHand } from './showings';
import { Types } from './types';

/** A typed link that writes the same URL as a plain one, wherever its component shows. */
export interface TypedLink {
  /** Where it leads from the first of those places. */
  readonly target: Declared;
  readonly route: Handle;
  readonly relativeTo: Handle | undefined;
  readonly params: readonly Param<Handle>[];
  readonly preserveOutlets: boolean;
}

const SEVERAL_ROUTES = 'it leads to another route from each place where its component shows';

/** Finds the typed form of a link, or the reason why none would do just the same. */
export class LinkTyper {
  readonly types: Types;
  readonly #workshop: Workshop;
  readonly #sets: readonly RouteSet[];
  readonly #readings: Readings;
  readonly #shownByHand: ReadonlySet<ts.Node>;

  constructor(workshop: Workshop, declarations: Declarations) {
    this.#workshop = workshop;
    this.#sets = declarations.sets;
    this.types = new Types(workshop.app.evaluator.sources);
    this.#readings = new Readings(workshop.app, declarations, this.types);
    this.#shownByHand = findShownByHand(workshop.app);
  }

  type(link: Link): TypedLink | string {
    const { places, routes } = this.#workshop.app;
    if (routes.providers.replaced.has('Router'))
      return "the app's own Router may change it, which a typed link would bypass";
    const destinations = destinationsOf(link, places);
    if (typeof destinations === 'string') return destinations;
    if (link.value?.kind === 'either') return 'a condition chooses its target';
    if (
      destinations[0].place &&
      [...places.carriersOf(link.owner!).keys()].some((one) => this.#shownByHand.has(one))
    ) {
      return 'it is relative, and its component is also used outside the routes and templates';
    }
    const results = destinations.map((destination) => this.#readings.of(link, destination));
    const reason = results.find((result) => typeof result === 'string');
    if (reason) return reason;

    const typed = this.#join(results as Reading[]);
    return typed ? (this.#obstacle(link, typed) ?? typed) : SEVERAL_ROUTES;
  }

  /** Finds one form for all places: by constants, or else by the innermost set that all lie in. */
  #join(readings: readonly Reading[]): TypedLink | undefined {
    const setsAround = readings.map(({ place }) =>
      chainOf(place)
        .reverse()
        .flatMap((route) => this.#sets.filter((set) => set.mount.route === route)),
    );
    const byConstants = readings.map((reading) => formOf(reading, undefined, reading.anchor));
    const bySets = setsAround[0].map(({ token }) =>
      readings.map((reading, index) => {
        const set = setsAround[index].find((one) => one.token?.name === token?.name);
        const isRelative = readings.some(({ anchor }) => anchor);
        return set && formOf(reading, set, isRelative ? anchorIn(set, reading) : undefined);
      }),
    );
    const keyOf = (form: TypedLink | undefined): string =>
      JSON.stringify(form, (key, value) => (/^(?:target|source)$/.test(key) ? undefined : value));
    return [byConstants, ...bySets].find((forms) =>
      forms.every((form) => form && keyOf(form) === keyOf(forms[0])),
    )?.[0];
  }

  #obstacle(link: Link, { route, params }: TypedLink): string | undefined {
    const pages = params.flatMap(({ value }) => (value.kind === 'kept' ? value.route : []));
    const importer = link.owner?.getSourceFile().fileName ?? link.location.file;
    if (![route, ...pages].every(({ root }) => this.#workshop.canImport(importer, root.from)))
      return LIBRARY_TO_APP;
    const kept = params.flatMap(({ value }) => (value.kind === 'code' ? value.source : []));
    if (dropsStatements(this.#workshop.app.evaluator, link.expression!, kept))
      return 'the function that gives its target does more than that';
    if (!route.isToken && !pages.length) return undefined;
    if (link.kind === 'call' && !hasInstance(link.call)) return NO_INSTANCE;
    return this.#workshop.whyNoInjection(link.owner!);
  }
}

/** Gives `undefined` if the set does not lead to one of the routes that the link names. */
function formOf(
  { target, params, preserveOutlets }: Reading,
  set: RouteSet | undefined,
  anchor: Declared | undefined,
): TypedLink | undefined {
  let isComplete = true;
  const handle = (declared: Declared): Handle => {
    const found = handleOf(declared, set);
    isComplete &&= !!found;
    return found!;
  };
  const form = {
    target,
    route: handle(target),
    relativeTo: anchor && handle(anchor),
    params: params.map(({ name, value }) => ({
      name,
      value: value.kind === 'kept' ? { ...value, route: handle(value.route) } : value,
    })),
    preserveOutlets,
  };
  return isComplete ? form : undefined;
}

/** The params above a set differ by place, and the route that mounts it has them all. */
function anchorIn({ mount }: RouteSet, { anchor }: Reading): Declared {
  return anchor && patternOf(anchor.route)!.length > patternOf(mount.route)!.length
    ? anchor
    : mount;
}
