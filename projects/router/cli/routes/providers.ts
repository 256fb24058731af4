import type * as ts from 'typescript';
import type { Evaluator } from '../values/evaluator';
import { ANGULAR_CORE, ANGULAR_ROUTER, argsOf, LIBRARY, nameIn } from '../values/foreign';
import { fieldOf, flatten, unknown, type Value } from '../values/value';
import { providedAt } from './provided';
import type { AppRoute } from './route';

/** What a list of providers, or an NgModule, gives the router. */
export class Providers {
  /** The lists of routes, in the order in which Angular joins them. */
  readonly routes: Value[] = [];
  /** The calls of `provideRouter`, `forRoot` and `forChild` that gave them. */
  readonly calls: ts.Node[] = [];
  /** Providers that could not be read, and so may hold routes. */
  readonly unread: ts.Node[] = [];
  /** What `provideRdtRouter` was given. */
  declared: Value | undefined;
  /** A provider that changes how URLs are read, or which of them are Angular's. */
  ownUrlRules: ts.Node | undefined;
  /** The names of the router's services that such providers replace. */
  readonly replaced = new Set<string>();
  readonly #evaluator: Evaluator;
  readonly #loader: AppRoute | undefined;
  readonly #seen = new Set<ts.Node>();

  /** @param loader The route that loads these providers, and whose own they can inject. */
  constructor(evaluator: Evaluator, loader?: AppRoute) {
    this.#evaluator = evaluator;
    this.#loader = loader;
  }

  addConfig(config: Value | undefined): this {
    for (const one of flatten(config)) {
      if (nameIn(ANGULAR_CORE, one) === 'mergeApplicationConfig') {
        for (const merged of argsOf(one)) this.addConfig(merged);
      } else if (one.kind === 'struct') {
        if (!one.exact) this.unread.push(one.node);
        this.#addProviders(fieldOf(one, 'providers'));
      } else if ('node' in one) {
        this.unread.push(one.node);
      }
    }
    return this;
  }

  /** As in Angular, `X.forRoot()` and its kin come after all plain modules of the same list. */
  addImports(imports: readonly Value[]): this {
    for (const one of imports) this.#addModule(fieldOf(one, 'ngModule') ?? one);
    for (const one of imports) {
      if (one.kind === 'struct') this.#addProviders(fieldOf(one, 'providers'));
      else if (one.kind !== 'class') this.#addProviders(one);
    }
    return this;
  }

  #addModule(module: Value): void {
    if (module.kind !== 'class' || this.#seen.has(module.node)) return;
    this.#seen.add(module.node);
    const { classes } = this.#evaluator;
    const metadata = classes.metadata(module.node, 'NgModule');
    const imports = fieldOf(metadata ?? classes.metadata(module.node, 'Component'), 'imports');
    this.addImports([...flatten(imports), ...flatten(fieldOf(metadata, 'exports'))]);
    this.#addProviders(fieldOf(metadata, 'providers'));
  }

  #addProviders(providers: Value | undefined): void {
    for (const provider of flatten(providers)) {
      if (provider.kind === 'unknown') this.unread.push(provider.node);
      else if (provider.kind === 'struct') this.#addByToken(provider, provider.node);
      else if (provider.kind === 'foreign') this.#addCall(provider, provider.node);
    }
  }

  #addCall(provider: Value, node: ts.Node): void {
    const args = argsOf(provider);
    const name = [ANGULAR_ROUTER, ANGULAR_CORE, LIBRARY].map((from) => nameIn(from, provider));
    switch (name.find(Boolean)) {
      case 'provideRouter':
      case 'provideRoutes':
      case 'RouterModule.forRoot':
      case 'RouterModule.forChild':
        this.calls.push(node);
        this.routes.push(args[0] ?? unknown(node));
        break;
      case 'importProvidersFrom':
        this.addImports(args.flatMap(flatten));
        break;
      case 'makeEnvironmentProviders':
        this.#addProviders(args[0]);
        break;
      case 'provideRdtRouter':
        this.declared = args[0];
    }
  }

  #addByToken(provider: Value, node: ts.Node): void {
    const token = fieldOf(provider, 'provide');
    const provided = (): Value => {
      const deps = flatten(fieldOf(provider, 'deps')).map(
        (dep) => providedAt(this.#loader, dep) ?? unknown(node),
      );
      const factory = fieldOf(provider, 'useFactory');
      return fieldOf(provider, 'useValue') ?? this.#evaluator.call(factory, deps, node);
    };
    const name = nameIn(ANGULAR_ROUTER, token) ?? '';
    if (/^(?:Router|UrlSerializer|UrlHandlingStrategy)$/.test(name)) {
      this.ownUrlRules = node;
      this.replaced.add(name);
    }
    if (name === 'ROUTES') this.routes.push(provided());
    if (nameIn(LIBRARY, token) === 'RDT_ROUTES_PROVIDER') this.declared = provided();
  }
}
