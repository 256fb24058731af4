import * as ts from 'typescript';
import { findDeclaration, isReference } from '../../../cli/source/scopes';
import {
  decoratorCalls,
  forEachNode,
  hasModifier,
  nameOf,
  parse,
  unwrap,
} from '../../../cli/source/syntax';
import { apply, itemRemoval, removal, type Edit } from './edits';

/** A TypeScript file, with the text of the templates that lie in files of their own. */
export interface Version {
  readonly code: string;
  readonly templates: string;
}

/** Tells whether other code may rely on a member: a subclass, a test, or another class. */
export type IsNeeded = (className: string, member: ts.NamedDeclaration) => boolean;

const ROUTER_SERVICE = /^(?:Router|ActivatedRoute)$/;

/**
 * Removes the imports, constants and fields that only the converted code used. Under
 * `noUnusedLocals` they would not compile. What was unused before is not ours to remove.
 */
export function removeLeftovers(before: Version, after: Version, isNeeded: IsNeeded): string {
  const wasUnused = new Set(unusedIn(before).map(keyOf));
  let { code } = after;
  for (;;) {
    const edits = unusedIn({ ...after, code })
      .filter((node) => !wasUnused.has(keyOf(node)))
      .map((node) => removalOf(node, isNeeded))
      .find(Boolean);
    if (!edits) return code;
    // One at a time, as each may leave another unused.
    code = apply(code, edits);
  }
}

function keyOf(node: ts.NamedDeclaration): string {
  const owner = ts.findAncestor(node.parent, (one) => !!nameOf(one as ts.NamedDeclaration));
  return `${owner && nameOf(owner as ts.NamedDeclaration)} ${node.kind} ${nameOf(node)}`;
}

function isMember(node: ts.Node): boolean {
  return ts.isPropertyDeclaration(node) || ts.isParameterPropertyDeclaration(node, node.parent);
}

function unusedIn({ code, templates }: Version): ts.NamedDeclaration[] {
  const declarations: ts.NamedDeclaration[] = [];
  const used = new Set<ts.Node | undefined>();
  forEachNode(parse('file.ts', code), (node) => {
    if (isReference(node)) used.add(findDeclaration(node.text, node));
    const isVariable =
      ts.isImportSpecifier(node) || ts.isVariableDeclaration(node) || ts.isBindingElement(node);
    if (isVariable || (node.parent && isMember(node)))
      declarations.push(node as ts.NamedDeclaration);
  });
  return declarations.filter((node) => {
    const name = nameOf(node);
    return name && (isMember(node) ? !isMemberUsed(node, name, templates) : !used.has(node));
  });
}

function isMemberUsed(member: ts.Node, name: string, templates: string): boolean {
  const word = new RegExp(`(?<![\\w$/-])${name.replaceAll('$', '\\$')}(?![\\w$-])`);
  const isInTemplate = (text: string): boolean =>
    !hasModifier(member, ts.SyntaxKind.PrivateKeyword) && word.test(text);
  let isUsed = isInTemplate(templates);
  forEachNode(ts.findAncestor(member, ts.isClassLike)!, (node) => {
    if (ts.isPropertyAccessExpression(node)) isUsed ||= node.name.text === name;
    if (ts.isBindingElement(node))
      isUsed ||= nameOf({ name: node.propertyName ?? node.name }) === name;
    if (ts.isStringLiteralLike(node)) {
      isUsed ||= ts.isElementAccessExpression(node.parent)
        ? node.text === name
        : isInTemplate(node.text);
    }
  });
  return isUsed;
}

function removalOf(node: ts.NamedDeclaration, isNeeded: IsNeeded): Edit[] | undefined {
  if (ts.isImportSpecifier(node)) {
    const { elements, parent: clause } = node.parent;
    return elements.length > 1 || clause.name
      ? itemRemoval(node, elements)
      : [wholeRemoval(clause.parent)];
  }
  if (ts.isBindingElement(node)) {
    const { elements, parent } = node.parent;
    if (
      !ts.isObjectBindingPattern(node.parent) ||
      elements.some((one) => 'dotDotDotToken' in one && one.dotDotDotToken)
    ) {
      return undefined;
    }
    return elements.length > 1 ? itemRemoval(node, elements) : removalOf(parent, isNeeded);
  }
  if (ts.isVariableDeclaration(node)) {
    const { parent: list } = node;
    const isLocal = ts.isVariableStatement(list.parent) && !list.parent.modifiers;
    if (!isLocal || !ts.isVariableDeclarationList(list) || !isInert(node.initializer))
      return undefined;
    return list.declarations.length > 1
      ? itemRemoval(node, list.declarations)
      : [wholeRemoval(list.parent)];
  }
  const owner = ts.findAncestor(node, ts.isClassLike);
  if (!isMember(node) || decoratorCalls(node).length || isNeeded(owner?.name?.text ?? '', node))
    return undefined;
  if (ts.isPropertyDeclaration(node))
    return isInert(node.initializer) ? [wholeRemoval(node)] : undefined;
  return parameterRemoval(node as ts.ParameterDeclaration);
}

function parameterRemoval(node: ts.ParameterDeclaration): Edit[] | undefined {
  if (!ROUTER_SERVICE.test(node.type?.getText() ?? '')) return undefined;
  const constructor = node.parent as ts.ConstructorDeclaration;
  let isUsedInBody = false;
  forEachNode(
    constructor,
    (one) => (isUsedInBody ||= isReference(one) && one.text === nameOf(node)),
  );
  if (isUsedInBody) return [{ start: node.getStart(), end: node.name.getStart(), text: '' }];
  const isLeftEmpty =
    constructor.parameters.length === 1 && /^\{\s*\}$/.test(constructor.body?.getText() ?? '');
  return isLeftEmpty ? [wholeRemoval(constructor)] : itemRemoval(node, constructor.parameters);
}

/** Takes a blank line along where two would meet. */
function wholeRemoval(node: ts.Node): Edit {
  const edit = removal(node);
  const { text } = node.getSourceFile();
  const isAfterGap = /^$|[\n{]\r?\n$/.test(text.slice(0, edit.start));
  const gap = isAfterGap ? /^\r?\n/.exec(text.slice(edit.end))?.[0] : undefined;
  return { ...edit, end: edit.end + (gap?.length ?? 0) };
}

/** Tells whether nothing is lost if an expression is never worked out. */
function isInert(expression: ts.Expression | undefined): boolean {
  const node = expression && unwrap(expression);
  if (!node) return false;
  if (ts.isPropertyAccessExpression(node)) return isInert(node.expression);
  if (ts.isArrayLiteralExpression(node)) return node.elements.every(isInert);
  if (ts.isObjectLiteralExpression(node)) {
    return node.properties.every((one) => ts.isPropertyAssignment(one) && isInert(one.initializer));
  }
  if (ts.isBinaryExpression(node)) {
    return (
      node.operatorToken.kind === ts.SyntaxKind.PlusToken &&
      isInert(node.left) &&
      isInert(node.right)
    );
  }
  if (ts.isTemplateExpression(node))
    return node.templateSpans.every((span) => isInert(span.expression));
  if (ts.isTaggedTemplateExpression(node)) return node.tag.getText() === '$localize';
  if (ts.isCallExpression(node)) {
    return (
      node.expression.getText() === 'inject' &&
      ROUTER_SERVICE.test(node.arguments[0]?.getText() ?? '')
    );
  }
  return (
    ts.isIdentifier(node) || ts.isLiteralExpression(node) || node.kind === ts.SyntaxKind.ThisKeyword
  );
}
