import type * as ts from 'typescript';
import type { Location } from '../source/files';
import type { Value } from '../values/value';
import type { Component, View } from './components';
import type { Attribute, Element } from './template';

/** A link in a template, or a call that navigates. */
export type Link = TemplateLink | CallLink;

interface LinkBase {
  readonly location: Location;
  /** The first line of its element or statement. */
  readonly firstLine: number;
  /** Angular's commands, the text of a URL, or a route of this library. */
  readonly form: 'commands' | 'url' | 'typed';
  /** `undefined` if it could not be parsed. */
  readonly expression: ts.Expression | undefined;
  readonly value: Value | undefined;
  /** What relative commands start from: the root, or so many routes above the component's own. */
  readonly base: 'root' | 'unknown' | { readonly up: number };
  readonly owner: ts.ClassLikeDeclaration | undefined;
  readonly conditional: boolean;
}

export interface TemplateLink extends LinkBase {
  readonly kind: 'template';
  readonly component: Component;
  readonly view: View;
  readonly element: Element;
  readonly attribute: Attribute;
}

export interface CallLink extends LinkBase {
  readonly kind: 'call';
  readonly call: ts.CallExpression;
}
