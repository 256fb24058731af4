import { Component, DestroyRef, inject, InjectionToken, Input, type Signal } from '@angular/core';
import {
  ActivatedRoute,
  RouterOutlet,
  withComponentInputBinding,
  type ActivatedRouteSnapshot,
  type Params,
  type UrlSegment,
} from '@angular/router';
import {
  injectRdtParams,
  RdtRouterService,
  withMiddleware,
  type RdtMatch,
  type RdtMiddleware,
} from 'rdt-router';
import { tick } from '../app';
import {
  descendants,
  primaryChain,
  print,
  printCall,
  startScenario,
  type Visit,
} from './run-config';
import {
  chainsOf,
  isBound,
  namesOf,
  paramName,
  partsOf,
  type RouteSpec,
  type Scenario,
  type Step,
} from './scenario';

const READER = new InjectionToken<Reader>('READER');

@Component({ imports: [RouterOutlet], template: '<router-outlet /><router-outlet name="side" />' })
class Page {
  @Input() id: unknown;
  @Input() p: unknown;
  @Input() opt: unknown;
  @Input() rest: unknown;

  readonly route = inject(ActivatedRoute);
  readonly params?: Signal<unknown>;
  /** What the constructor read, until it has been compared. */
  firstParams: unknown;

  constructor() {
    const reader = inject(READER);
    const nearest = reader.boundDownTo(this.route.snapshot).at(-1);
    this.params = nearest && injectRdtParams(reader.declaredAt(nearest));
    this.firstParams = this.params?.();
    reader.pages.add(this);
    inject(DestroyRef).onDestroy(() => reader.pages.delete(this));
  }
}

/** Reads a route's own params from its segments, as text and as values. */
function read(spec: RouteSpec, segments: readonly UrlSegment[]) {
  const [texts, values]: Params[] = [{}, {}];
  partsOf(spec).forEach((part, i) => {
    const name = paramName(part);
    if (!name || !segments[i]) return;
    const taken = segments.slice(i, part.startsWith('*') ? undefined : i + 1);
    const text = (texts[name] = taken.map(({ path }) => path).join('/'));
    const isInteger = /^(0|[1-9]\d*)$/.test(text);
    values[name] = !part.includes('integer') ? text : isInteger ? Number(text) : 'no integer';
  });
  return { texts, values };
}

function agree(what: string, actual: unknown, expected: unknown): void {
  if (print(actual) === print(expected)) return;
  throw new Error(`${what}: ${print(actual)}, where it should be ${print(expected)}`);
}

/** Runs a scenario, and holds all that the app was told against the segments that Angular took. */
export class Reader {
  readonly pages = new Set<Page>();
  run!: Awaited<ReturnType<typeof startScenario>>;
  #shownToMiddleware: RdtMatch | null = null;
  #lastPage = '';

  constructor(private readonly scenario: Scenario) {}

  async start(): Promise<void> {
    const middleware: RdtMiddleware = ({ to }) => {
      this.#shownToMiddleware = to.match;
      return true;
    };
    this.run = await startScenario(this.scenario, {
      bind: true,
      component: Page,
      features: [withMiddleware(middleware)],
      routerFeatures: [withComponentInputBinding()],
      providers: [{ provide: READER, useFactory: () => this }],
    });
  }

  /** Takes a step, and throws where the app was told something else than its segments say. */
  async visit(step: Step): Promise<Visit> {
    const visit = await this.run.visit(step);
    // A page that stays gets its inputs a moment later.
    await tick();
    try {
      this.#verify(visit);
      return visit;
    } catch (error) {
      const where = `Visit ${this.scenario.steps.indexOf(step) + 1}, to ${step.url}`;
      const calls = visit.calls.map(printCall).join(', ');
      throw new Error(`${where}, ends at ${visit.url}\n${error}\ncalls: ${calls}`, {
        cause: error,
      });
    }
  }

  boundDownTo({ pathFromRoot }: ActivatedRouteSnapshot) {
    return pathFromRoot.slice(1).filter((snapshot) => isBound(this.run.specOf(snapshot)));
  }

  declaredAt(snapshot: ActivatedRouteSnapshot) {
    return this.run.declared!.get(this.run.specOf(snapshot).id)!;
  }

  #verify(visit: Visit): void {
    // Angular's own errors, such as for a URL without a route, belong to the config.
    agree(
      'Errors',
      visit.errors.filter((error) => !/^NG040/.test(error)),
      [],
    );
    for (const call of visit.calls) {
      if (call.kind === 'canMatch') this.#verifyCanMatch(visit, call);
      if (!call.snapshot) continue;
      this.#verifyChecked(visit, call.snapshot, call.navigation);
      this.#verifyParams(printCall(call), call.snapshot, call.params!);
    }
    if (!visit.opened) return;
    for (const snapshot of descendants(visit.root)) {
      this.#verifyChecked(visit, snapshot, visit.opened);
      this.#verifyParams(`${this.run.specOf(snapshot).id}.params`, snapshot, snapshot.params);
    }
    for (const page of this.pages) this.#verifyPage(page);
    this.#verifyMatch(primaryChain(visit.root));
  }

  #verifyChecked({ calls }: Visit, below: ActivatedRouteSnapshot, navigation?: number): void {
    for (const snapshot of this.boundDownTo(below)) {
      const spec = this.run.specOf(snapshot);
      if (!spec.check) continue;
      const params = print(this.#paramsAt(snapshot));
      const allowed = calls
        .filter((call) => call.spec === spec && call.allowed && call.navigation === navigation)
        .some((call) => print(call.params) === params);
      if (!allowed) throw new Error(`${spec.id} was entered, but no check allowed ${params}`);
    }
  }

  /** A route's own `canMatch` guards run before its check, and those below it afterwards. */
  #verifyCanMatch({ calls }: Visit, call: Visit['calls'][number]): void {
    const { spec, params = {}, segments } = call;
    const chain = chainsOf(this.scenario.routes).find((it) => it.at(-1) === spec)!;
    for (const [name, text] of Object.entries(params)) {
      const owner = chain.filter((above) => namesOf(above).includes(name)).at(-1);
      if (owner === spec && isBound(spec)) {
        agree(`${name} in ${printCall(call)}`, text, read(spec, segments!).texts[name]);
      } else if (owner?.check) {
        const seen = calls.some(
          (it) => it.kind === 'check' && it.spec === owner && String(it.params![name]) === text,
        );
        if (!seen) throw new Error(`${printCall(call)} got a ${name} that no check saw`);
      }
    }
  }

  #verifyParams(what: string, snapshot: ActivatedRouteSnapshot, params: Params): void {
    for (const [name, owner] of this.#ownersAt(snapshot)) {
      if (!isBound(this.run.specOf(owner)) || (owner !== snapshot && !(name in params))) continue;
      agree(`${name} in ${what}`, params[name], this.#read(owner).texts[name]);
    }
  }

  #verifyPage(page: Page): void {
    const { snapshot } = page.route;
    const { id } = this.run.specOf(snapshot);
    if (!page.params) return;
    const params = this.#paramsAt(snapshot);
    agree(`injectRdtParams in ${id}`, page.params(), params);
    if (page.firstParams) agree(`injectRdtParams in ${id}'s constructor`, page.firstParams, params);
    page.firstParams = undefined;

    for (const [name, owner] of this.#ownersAt(snapshot)) {
      // A param that the route does not inherit leaves its input to the query.
      if (owner !== snapshot && !(name in snapshot.params)) continue;
      const values = isBound(this.run.specOf(owner)) ? this.#read(owner).values : snapshot.params;
      agree(`The input ${name} of ${id}`, page[name as keyof Page], values[name]);
    }
  }

  #verifyMatch(chain: ActivatedRouteSnapshot[]): void {
    const page = print(chain.map((it) => [this.run.specOf(it).id, it.url.map(({ path }) => path)]));
    const stayed = page === this.#lastPage;
    this.#lastPage = page;
    const bound = chain.length ? this.boundDownTo(chain.at(-1)!) : [];
    if (!bound.length) return;

    const match = this.run.app.injector.get(RdtRouterService).currentMatch();
    const matched = this.#describe(match);
    const goesOn = chain.slice(chain.indexOf(bound.at(-1)!) + 1).some(({ url }) => url.length);
    // Where plain routes take the rest of the URL, the match may be none, or one that is not bound.
    // Nobody can know of a binding in a file that has not been loaded.
    const isKnown = matched && isBound(matched.spec) && !this.run.isUnloaded(matched.spec);
    const isOfPlainRoute = goesOn && !isKnown;
    for (const snapshot of bound) {
      const own = match?.get(this.declaredAt(snapshot));
      if (!own && isOfPlainRoute) continue;
      const what = `${this.run.specOf(snapshot).id} in currentMatch (${matched?.spec.id})`;
      agree(what, own, this.#read(snapshot).values);
    }
    if (!matched) return;
    if (isBound(matched.spec) && !isOfPlainRoute) {
      agree('The route of currentMatch', matched.spec.id, this.run.specOf(bound.at(-1)!).id);
      agree('The params of currentMatch', matched.params, this.#paramsAt(bound.at(-1)!));
    }
    if (stayed) return;
    const shown = this.#describe(this.#shownToMiddleware);
    agree('The last to.match', [shown?.spec.id, shown?.params], [matched.spec.id, matched.params]);
  }

  #describe(match: RdtMatch | null) {
    const specs = chainsOf(this.scenario.routes).map((chain) => chain.at(-1)!);
    const isMatched = ({ id }: RouteSpec) => this.run.declared!.get(id) === match?.route;
    return match && { spec: specs.find(isMatched)!, params: match.params };
  }

  /** For each param's name, the deepest route down to this one that has it in its path. */
  #ownersAt({ pathFromRoot }: ActivatedRouteSnapshot) {
    const owned = (snapshot: ActivatedRouteSnapshot) =>
      namesOf(this.run.specOf(snapshot)).map((name) => [name, snapshot] as const);
    return new Map(pathFromRoot.slice(1).flatMap(owned));
  }

  #paramsAt(snapshot: ActivatedRouteSnapshot): Params {
    return Object.assign({}, ...this.boundDownTo(snapshot).map((it) => this.#read(it).values));
  }

  #read(snapshot: ActivatedRouteSnapshot) {
    return read(this.run.specOf(snapshot), snapshot.url);
  }
}
