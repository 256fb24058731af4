import * as ts from 'typescript';
import type { Location } from './files';

export function parse(path: string, text: string): ts.SourceFile {
  return ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
}

/** Gives the first syntax error of a file. TypeScript has no public way to ask without a program. */
export function syntaxErrorOf(file: ts.SourceFile): ts.DiagnosticWithLocation | undefined {
  return (file as { parseDiagnostics?: ts.DiagnosticWithLocation[] }).parseDiagnostics?.[0];
}

export function forEachNode(root: ts.Node, visit: (node: ts.Node) => void): void {
  visit(root);
  root.forEachChild((child) => forEachNode(child, visit));
}

export function locationOf(node: ts.Node): Location {
  const file = node.getSourceFile();
  return {
    file: file.fileName,
    line: file.getLineAndCharacterOfPosition(node.getStart()).line + 1,
  };
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}

/** Takes off what has no effect at run time: parentheses, `as`, `satisfies` and `!`. */
export function unwrap(node: ts.Expression): ts.Expression {
  const isWrapper =
    ts.isParenthesizedExpression(node) ||
    ts.isAsExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isTypeAssertionExpression(node);
  return isWrapper ? unwrap(node.expression) : node;
}

/** The name of a property or a member, unless it is computed. */
export function nameOf({ name }: { readonly name?: ts.Node }): string | undefined {
  if (!name) return undefined;
  const isPlain =
    ts.isMemberName(name) || ts.isStringLiteralLike(name) || ts.isNumericLiteral(name);
  return isPlain ? name.text : undefined;
}

/** The last name in what is called: `navigate` for `this.router.navigate()`. */
export function calleeName({ expression }: ts.CallExpression | ts.NewExpression): string {
  if (ts.isPropertyAccessExpression(expression)) return expression.name.text;
  return ts.isIdentifier(expression) ? expression.text : '';
}

export function hasModifier(node: ts.Node, kind: ts.SyntaxKind): boolean {
  return ts.canHaveModifiers(node) && !!ts.getModifiers(node)?.some((one) => one.kind === kind);
}

export function decoratorCalls(node: ts.Node): ts.CallExpression[] {
  const decorators = ts.canHaveDecorators(node) ? (ts.getDecorators(node) ?? []) : [];
  return decorators.map((decorator) => decorator.expression).filter(ts.isCallExpression);
}

export function contains(outer: ts.Node, inner: ts.Node): boolean {
  return !!ts.findAncestor(inner, (node) => node === outer);
}

/** The fields, methods and constructor properties of a class. */
export function membersOf(owner: ts.ClassLikeDeclaration): ts.NamedDeclaration[] {
  return owner.members.flatMap((member): ts.NamedDeclaration[] =>
    ts.isConstructorDeclaration(member)
      ? member.parameters.filter((one) => ts.isParameterPropertyDeclaration(one, member))
      : [member],
  );
}

export function baseClassOf(owner: ts.ClassLikeDeclaration): ts.Expression | undefined {
  const clause = owner.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
  return clause?.types[0].expression;
}
