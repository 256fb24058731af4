import { posix } from 'node:path';
import * as ts from 'typescript';
import type { Skip } from '../source/files';
import { locationOf, parse, syntaxErrorOf, unwrap } from '../source/syntax';
import type { Evaluator } from '../values/evaluator';
import { stringOf } from '../values/text';
import { fieldOf, type Struct } from '../values/value';
import { readTemplate, type Attribute, type Template } from './template';

/** A component or a directive. */
export interface Component {
  readonly node: ts.ClassDeclaration;
  readonly metadata: Struct;
  readonly selector: string | undefined;
  readonly view: View | undefined;
}

/** A component's template, and where it lies. */
export interface View extends Template {
  readonly file: string;
  readonly fileText: string;
  /** Where the template starts in its file. */
  readonly offset: number;
  readonly text: string;
  /** `false` where the file does not hold the text as it is, as when the string has escapes. */
  readonly verbatim: boolean;
}

export function readComponents(evaluator: Evaluator, skipped: Skip[]): Component[] {
  return evaluator.usage.classes.flatMap((node) => {
    const metadata = evaluator.classes.metadata(node, 'Component', 'Directive');
    if (metadata?.kind !== 'struct') return [];
    const view = readView(evaluator, metadata);
    if (typeof view === 'string') skipped.push({ ...locationOf(metadata.node), reason: view });
    const selector = stringOf(fieldOf(metadata, 'selector'));
    return { node, metadata, selector, view: typeof view === 'string' ? undefined : view };
  });
}

/** Gives the view, or the reason why it cannot be read. */
function readView({ sources }: Evaluator, metadata: Struct): View | string | undefined {
  const { fileName, text: code } = metadata.node.getSourceFile();
  const inline = metadata.fields.get('template');
  let place: Omit<View, keyof Template>;

  if (metadata.fields.has('templateUrl')) {
    const url = stringOf(fieldOf(metadata, 'templateUrl'));
    const file = posix.join(posix.dirname(fileName), url ?? '');
    const text = url && sources.files.read(file);
    if (url === undefined) return "the template's path is computed";
    if (text === undefined) return "the template's file does not exist";
    place = { file, fileText: text, text, offset: 0, verbatim: true };
  } else if (inline) {
    const cooked = stringOf(inline.value());
    if (cooked === undefined) return 'the template is computed';
    const node = ts.isPropertyAssignment(inline.node) ? inline.node.initializer : inline.node;
    const raw = node.getText().slice(1, -1);
    const verbatim = ts.isStringLiteralLike(node) && !raw.includes('\\');
    const text = verbatim ? raw : cooked;
    place = { file: fileName, fileText: code, text, offset: node.getStart() + 1, verbatim };
  } else {
    return undefined;
  }
  const template = readTemplate(place.text);
  if (!template) return 'the template has a syntax error';
  return { ...place, elements: template.elements, variables: template.variables };
}

/**
 * Parses an expression of a template. What a link can be made of is TypeScript too, so one evaluator
 * serves both; a pipe reads as `|`, or not at all, and either way is not known.
 */
export function parseExpression(code: string): ts.Expression | undefined {
  const file = parse('template.ts', `(${code})`);
  const [statement] = file.statements;
  const isOne = file.statements.length === 1 && ts.isExpressionStatement(statement);
  return isOne && !syntaxErrorOf(file) ? unwrap(statement.expression) : undefined;
}

/** Tells whether an attribute's value is code, and not a text with `{{ }}` in it. */
export function isBinding({ key }: Attribute): boolean {
  return /^(?:\[|bind-)/.test(key);
}

/** An attribute's value as an expression: `a/{{ id }}` gives `` `a/${id}` ``. */
export function expressionOf(attribute: Attribute): ts.Expression | undefined {
  const { value } = attribute;
  if (/&#?\w+;/.test(value)) return undefined;
  if (isBinding(attribute)) return parseExpression(value);
  const pieces = value.split(/\{\{(.*?)\}\}/s);
  const code = pieces.map((piece, i) =>
    i % 2 ? `\${${piece}}` : piece.replace(/[`\\$]/g, '\\$&'),
  );
  return parseExpression(`\`${code.join('')}\``);
}
