import type * as ts from 'typescript';
import type { Foreign, Value } from './value';

export const ANGULAR_CORE = '@angular/core';
export const ANGULAR_ROUTER = '@angular/router';
export const LIBRARY = 'rdt-router';

/** Gives `RouterModule.forRoot` for that, called or not, if it comes from this package. */
export function nameIn(module: string, value: Value | undefined): string | undefined {
  if (value?.kind !== 'foreign' || value.module.replace(/^(rdt-router)\/core$/, '$1') !== module) {
    return undefined;
  }
  return value.steps.map((step) => step.name).join('.');
}

/** The arguments of the last call in a chain. */
export function argsOf(value: Value | undefined): readonly Value[] {
  return (value?.kind === 'foreign' && value.steps.at(-1)?.args) || [];
}

/** What `inject(token)` gives. A constructor's parameter and `injector.get()` give the same. */
export function injected(token: Value, node: ts.Node): Value {
  if (token.kind === 'class') return { kind: 'instance', node: token.node };
  return {
    kind: 'foreign',
    module: ANGULAR_CORE,
    steps: [{ name: 'inject', args: [token], node }],
    node,
  };
}

/**
 * If a value is reached from an injected service, gives the names on the way there: `['parent']`
 * for `inject(ActivatedRoute).parent`, and `[]` for the service itself.
 */
export function pathFrom(module: string, service: string, value: Value): string[] | undefined {
  if (value.kind !== 'foreign' || value.module !== ANGULAR_CORE) return undefined;
  const [first, ...others] = value.steps;
  const isService = first?.name === 'inject' && nameIn(module, first.args?.[0]) === service;
  return isService ? others.map((step) => step.name) : undefined;
}

/** The same for a value that is reached from Angular's router or from this library's. */
export function pathFromRouter(value: Value): string[] | undefined {
  return pathFrom(ANGULAR_ROUTER, 'Router', value) ?? pathFrom(LIBRARY, 'RdtRouterService', value);
}

export function called(callee: Foreign, args: readonly Value[], node: ts.Node): Foreign {
  const last = callee.steps.at(-1);
  const steps =
    last && !last.args
      ? [...callee.steps.slice(0, -1), { ...last, args, node }]
      : [...callee.steps, { name: '()', args, node }];
  return { ...callee, steps, node };
}
