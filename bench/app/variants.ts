import {
  ChangeDetectionStrategy,
  Component,
  inject,
  signal,
  type EnvironmentProviders,
  type Type,
} from '@angular/core';
import { provideRouter, Router, RouterLink, RouterOutlet, type Route } from '@angular/router';
import {
  provideRdtRouter,
  RDT_LINK_DIRECTIVES,
  RdtRouteBuilder,
  RdtRouterService,
  type RdtRoute,
} from 'rdt-router';

export interface RouteSpec {
  readonly id: number;
  readonly path: string;
  readonly typedPath: string;
  /** The name of a param in the path that is sticky. */
  readonly sticky?: string;
  readonly children: readonly RouteSpec[];
}

/** One destination, in the form that each variant takes. */
export interface Visit {
  readonly id: number;
  readonly params: object;
  readonly commands: readonly (string | number)[];
  readonly url: string;
}

/** One app, written for plain Angular or for the library. */
export interface Variant {
  readonly root: Type<unknown>;
  readonly providers: EnvironmentProviders[];
  /** Runs in an injection context. */
  navigator(): (visit: Visit) => Promise<boolean>;
}

export const links = signal<readonly Visit[]>([]);
const declared: RdtRoute[] = [];

@Component({
  imports: [RouterOutlet],
  template: '<router-outlet />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Page {}

@Component({
  selector: 'bench-plain',
  imports: [RouterLink, RouterOutlet],
  template: `@for (link of links(); track $index) {
      <a [routerLink]="link.commands">Link</a>
    }
    <router-outlet />`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class PlainRoot {
  protected readonly links = links;
}

@Component({
  selector: 'bench-typed',
  imports: [RDT_LINK_DIRECTIVES, RouterOutlet],
  template: `@for (link of links(); track $index) {
      <a [rdtRouterLink]="declared[link.id]" [params]="link.params">Link</a>
    }
    <router-outlet />`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class TypedRoot {
  protected readonly links = links;
  protected readonly declared = declared;
}

export function plain(roots: readonly RouteSpec[]): Variant {
  const bind = (specs: readonly RouteSpec[]): Route[] =>
    specs.map(({ path, children }) => ({
      path,
      component: Page,
      ...(children[0] && { children: bind(children) }),
    }));
  return {
    root: PlainRoot,
    providers: [provideRouter(bind(roots))],
    navigator: () => {
      const router = inject(Router);
      return ({ commands }) => router.navigate(commands);
    },
  };
}

export function typed(roots: readonly RouteSpec[]): Variant {
  const declare = ({ id, typedPath, sticky, children }: RouteSpec): RdtRoute => {
    const builder = new RdtRouteBuilder().setPath(typedPath).setChildren(...children.map(declare));
    const withParam = sticky ? builder.setParam(sticky, 'string', { sticky: true }) : builder;
    return (declared[id] = withParam.build());
  };
  const bind = ({ id, children }: RouteSpec): Route =>
    declared[id]
      .toAngularRoute()
      .setComponent(Page)
      .setChildren(...children.map(bind))
      .build();
  return {
    root: TypedRoot,
    providers: [provideRdtRouter(roots.map(declare)), provideRouter(roots.map(bind))],
    navigator: () => {
      const router = inject(RdtRouterService);
      return ({ id, params }) => router.navigate(declared[id], params);
    },
  };
}
