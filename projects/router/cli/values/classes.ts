import * as ts from 'typescript';
import { ensure } from '../source/collections';
import { baseClassOf, decoratorCalls, hasModifier, membersOf, nameOf } from '../source/syntax';
import { gravest } from '../source/usage';
import type { Evaluation } from './evaluation';
import { ANGULAR_CORE, nameIn } from './foreign';
import { stringOf } from './text';
import { fieldOf, flatten, unknown, type ClassValue, type Instance, type Value } from './value';
import { afterChange, serviceByType } from './variables';

type Class = ts.ClassLikeDeclaration;

/** Reads the app's classes: their members, their decorators, and which extends which. */
export class Classes {
  readonly #context: Evaluation;
  #subclasses: Map<Class, Class[]> | undefined;

  constructor(context: Evaluation) {
    this.#context = context;
  }

  /** The argument of one of Angular's decorators on a class, such as `Component`. */
  metadata(owner: Class, ...decorators: string[]): Value | undefined {
    const call = decoratorCalls(owner).find(({ expression }) =>
      decorators.includes(nameIn(ANGULAR_CORE, this.#context.evaluate(expression)) ?? ''),
    );
    return call && (call.arguments[0] ? this.#context.evaluate(call.arguments[0]) : unknown(call));
  }

  /** A class and those that it extends, nearest first. */
  lineage(owner: Class): Class[] {
    const lineage = new Set([owner]);
    for (const one of lineage) {
      const base = baseClassOf(one);
      const value = base && this.#context.evaluate(base);
      if (value?.kind === 'class') lineage.add(value.node);
    }
    return [...lineage];
  }

  subclasses(owner: Class): Class[] {
    if (!this.#subclasses) {
      this.#subclasses = new Map();
      for (const one of this.#context.usage.classes) {
        for (const base of this.lineage(one).slice(1)) {
          ensure(this.#subclasses, base, () => []).push(one);
        }
      }
    }
    return this.#subclasses.get(owner) ?? [];
  }

  /** The value of a member, as far as nothing can give it another. */
  member({ kind, node: owner }: ClassValue | Instance, name: string, at: ts.Node): Value {
    const find = (one: Class): ts.NamedDeclaration | undefined =>
      membersOf(one).find(
        (member) =>
          nameOf(member) === name &&
          hasModifier(member, ts.SyntaxKind.StaticKeyword) === (kind === 'class'),
      );
    const member = this.lineage(owner).map(find).find(Boolean);
    if (!member) return unknown(at);
    const service = !ts.isMethodDeclaration(member) && serviceByType(this.#context, member);
    if (service) return service;

    const value = this.#initialValue(member);
    const family = [...this.lineage(owner), ...this.subclasses(owner)];
    if (value.kind !== 'foreign' && this.subclasses(owner).some(find)) return unknown(at);
    // Any `other.name = …` may mean this member, unless the compiler would refuse that.
    const isOpen = !(
      ts.getCombinedModifierFlags(member) &
      (ts.ModifierFlags.NonPublicAccessibilityModifier | ts.ModifierFlags.Readonly)
    );
    const changes = [...family, ...(isOpen && value.kind !== 'foreign' ? [undefined] : [])].map(
      (one) => this.#context.usage.changeOfMember(one, name),
    );
    return afterChange(value, gravest(changes), at);
  }

  #initialValue(member: ts.NamedDeclaration): Value {
    const context = this.#context;
    if (ts.isParameter(member)) return context.declared(member);
    if (ts.isMethodDeclaration(member))
      return { kind: 'closure', node: member, frame: context.top };
    if (ts.isGetAccessor(member)) {
      return context.call({ kind: 'closure', node: member, frame: context.top }, [], member);
    }
    if (!ts.isPropertyDeclaration(member) || !member.initializer || this.#isSetByAngular(member)) {
      return unknown(member);
    }
    const value = context.evaluate(member.initializer);
    // `id = 0` and `name = ''` stand in for a value to come, even if nothing is seen to set it.
    const isPlaceholder = value.kind === 'constant' || stringOf(value) === '';
    return isPlaceholder && !hasModifier(member, ts.SyntaxKind.ReadonlyKeyword)
      ? unknown(member)
      : value;
  }

  #isSetByAngular(field: ts.PropertyDeclaration): boolean {
    const inputs = flatten(
      fieldOf(this.metadata(field.parent, 'Component', 'Directive'), 'inputs'),
    );
    const names = inputs.map((input) => stringOf(fieldOf(input, 'name') ?? input)?.split(':')[0]);
    return decoratorCalls(field).length > 0 || names.includes(nameOf(field));
  }
}
