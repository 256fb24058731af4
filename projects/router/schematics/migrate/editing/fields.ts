import * as ts from 'typescript';
import { ensure } from '../../../cli/source/collections';
import { hasModifier, membersOf, nameOf } from '../../../cli/source/syntax';
import type { Classes } from '../../../cli/values/classes';
import { freeName } from './code';
import { indentOf, semicolonIn, type Edits } from './edits';

type Class = ts.ClassLikeDeclaration;

/** Without a semicolon before it, a member that starts so would be read as part of a new field. */
const CONTINUES_LINE = /^(?:[[*]|in\b|instanceof\b)/;

export interface NewField {
  readonly name: string;
  readonly initializer: string;
  readonly isForTemplate: boolean;
}

/** Adds fields to classes. A subclass shares a field with its base, as two of one name would clash. */
export class Fields {
  readonly #classes: Classes;
  readonly #added = new Map<Class, Map<string, NewField>>();

  constructor(classes: Classes) {
    this.#classes = classes;
  }

  /** Gives the name of a field with this initializer. `reserved` has a template's own names. */
  use(owner: Class, field: NewField, reserved: { has(name: string): boolean } = new Set()): string {
    const lineage = this.#classes.lineage(owner);
    const present = lineage.flatMap(membersOf).find((member) => {
      const isHidden =
        hasModifier(member, ts.SyntaxKind.PrivateKeyword) &&
        (field.isForTemplate || member.parent !== owner);
      return (
        ts.isPropertyDeclaration(member) &&
        ts.isIdentifier(member.name) &&
        member.initializer?.getText() === field.initializer &&
        hasModifier(member, ts.SyntaxKind.ReadonlyKeyword) &&
        !hasModifier(member, ts.SyntaxKind.StaticKeyword) &&
        !isHidden
      );
    });
    if (present && !reserved.has(nameOf(present)!)) return nameOf(present)!;

    const family = [...lineage, ...this.#classes.subclasses(owner)];
    const names = new Set(family.flatMap(membersOf).map(nameOf));
    const addedAs = (name: string): NewField[] =>
      family.flatMap((one) => this.#added.get(one)?.get(name) ?? []);
    const name = freeName(
      field.name,
      (one) =>
        names.has(one) ||
        reserved.has(one) ||
        addedAs(one).some(({ initializer }) => initializer !== field.initializer),
    );
    const isForTemplate = [field, ...addedAs(name)].some((one) => one.isForTemplate);
    ensure(this.#added, owner, () => new Map()).set(name, { ...field, name, isForTemplate });
    return name;
  }

  write(edits: Edits): void {
    for (const [owner, fields] of this.#added) {
      const bases = this.#classes.lineage(owner).slice(1);
      const isExtended = this.#classes.subclasses(owner).length > 0;
      const [first] = owner.members;
      const isOnOwnLine =
        first && owner.getSourceFile().text.slice(first.pos, first.getStart()).includes('\n');
      const indent = isOnOwnLine ? indentOf(first) : `${indentOf(owner)}  `;
      const end =
        first && CONTINUES_LINE.test(first.getText()) ? ';' : semicolonIn(owner.getSourceFile());
      const lines = [...fields.values()]
        .filter(({ name }) => !bases.some((base) => this.#added.get(base)?.has(name)))
        .map(({ name, initializer, isForTemplate }) => {
          const access = isForTemplate || isExtended ? 'protected' : 'private';
          return `\n${indent}${access} readonly ${name} = ${initializer}${end}`;
        });
      // They come first, so that the other fields' initializers can use them.
      const isFollowedByField =
        isOnOwnLine && ts.isPropertyDeclaration(first) && !first.getFullText().includes('/*');
      if (lines.length)
        edits.insert(owner, owner.members.pos, lines.join('') + (isFollowedByField ? '' : '\n'));
    }
  }
}
