import * as ts from 'typescript';
import { groupBy } from '../../cli/source/collections';
import { hasModifier, nameOf } from '../../cli/source/syntax';
import { removeLeftovers } from './editing/leftovers';
import type { Workshop } from './workshop';

/** Removes from the changed files what only the old routes and links used. */
export function tidy(workshop: Workshop, changes: Map<string, string>): void {
  const { evaluator, components } = workshop.app;
  const { sources, usage } = evaluator;
  const componentsByFile = groupBy(components, ({ node }) => node.getSourceFile().fileName);
  const texts = [...sources.all, ...components.flatMap(({ view }) => view ?? [])].map(
    ({ text }) => text,
  );
  const accessedFromOutside = new Set(
    texts.flatMap((text) => [...text.matchAll(/(?<!\bthis)\.([\w$]+)/g)].map(([, name]) => name)),
  );

  for (const file of sources.all) {
    const code = changes.get(file.fileName);
    if (code === undefined) continue;
    const templates = (componentsByFile.get(file.fileName) ?? []).flatMap(({ view }) =>
      view && !view.offset ? view : [],
    );

    const isNeeded = (className: string, member: ts.NamedDeclaration): boolean => {
      const owner = usage.classes.find(
        (one) => one.getSourceFile() === file && one.name?.text === className,
      );
      const isPrivate =
        hasModifier(member, ts.SyntaxKind.PrivateKeyword) || ts.isPrivateIdentifier(member.name!);
      if (!owner) return true;
      const isExtended = workshop.isExtended(owner);
      if (ts.isParameter(member) && (isExtended || workshop.isMadeByHand(owner))) return true;
      if (isPrivate) return false;
      const name = nameOf(member)!;
      // A base class or an interface may ask for it.
      return (
        isExtended ||
        !!owner.heritageClauses?.some(isOwnType) ||
        accessedFromOutside.has(name) ||
        workshop.specOf(owner).includes(name)
      );
    };
    const before = { code: file.text, templates: templates.map((view) => view.text).join() };
    const after = {
      code,
      templates: templates.map((view) => changes.get(view.file) ?? view.text).join(),
    };
    changes.set(file.fileName, removeLeftovers(before, after, isNeeded));
  }
}

/** Angular's lifecycle interfaces ask for no field. */
function isOwnType({ types }: ts.HeritageClause): boolean {
  return types.some((type) => !/^(?:On|After|Do)[A-Z]/.test(type.getText()));
}
