import type * as ts from 'typescript';
import type { Sources } from '../source/sources';
import type { Usage } from '../source/usage';
import type { Frame, Value } from './value';

/** What the parts of the evaluator need of the whole. */
export interface Evaluation {
  readonly sources: Sources;
  readonly usage: Usage;
  /** The frame for what lies in no call that is being followed. */
  readonly top: Frame;
  evaluate(node: ts.Expression, frame?: Frame): Value;
  call(callee: Value, args: readonly Value[], node: ts.Node): Value;
  member(owner: Value, name: string, node: ts.Node): Value;
  /** The value of a variable, a parameter, an import, a function, a class or an enum. */
  declared(declaration: ts.Declaration, frame?: Frame): Value;
}
