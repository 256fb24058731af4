import * as ts from 'typescript';
import { parseExpression } from '../../../cli/links/components';
import type { Link, TemplateLink } from '../../../cli/links/link';
import type { Sources } from '../../../cli/source/sources';
import { parse, unwrap } from '../../../cli/source/syntax';

/**
 * An `optional-number` may also be `undefined` or `null`. `other` is whatever else may be more than
 * one of these, or is not known.
 */
export type Kind = 'string' | 'number' | 'optional-number' | 'boolean' | 'object' | 'other';

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  lib: ['lib.es2022.d.ts'],
  types: [],
};

const FLAGS = [
  ['string', ts.TypeFlags.StringLike],
  ['number', ts.TypeFlags.NumberLike],
  ['optional-number', ts.TypeFlags.NumberLike | ts.TypeFlags.Undefined | ts.TypeFlags.Null],
  ['boolean', ts.TypeFlags.BooleanLike],
  ['object', ts.TypeFlags.Object],
] as const;

/** Tells the type of a value in a link. It reads the app and Angular's signals, and no other package. */
export class Types {
  readonly #sources: Sources;
  #created: ts.TypeChecker | undefined;

  constructor(sources: Sources) {
    this.#sources = sources;
  }

  kindOf(link: Link, node: ts.Node): Kind {
    if (ts.isTemplateLiteral(node) || ts.isStringLiteral(node)) return 'string';
    if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken)
      return 'boolean';
    const type =
      link.kind === 'call'
        ? this.#checker.getTypeAtLocation(node)
        : this.#inTemplate(link, node as ts.Expression, []);
    const options = type?.isUnion() ? type.types : [type];
    return (
      FLAGS.find(([, flag]) => options.every((one) => one && one.flags & flag))?.[0] ?? 'other'
    );
  }

  get #checker(): ts.TypeChecker {
    return (this.#created ??= createChecker(this.#sources));
  }

  /** Follows names, properties and calls. `seen` has the template's variables on the way here. */
  #inTemplate(
    link: TemplateLink,
    expression: ts.Expression | undefined,
    seen: string[],
  ): ts.Type | undefined {
    const node = expression && unwrap(expression);
    if (!node || ts.isOptionalChain(node)) return undefined;
    const checker = this.#checker;
    const property = (owner: ts.Type | undefined, name: string): ts.Type | undefined => {
      const symbol = owner?.getNonNullableType().getProperty(name);
      return symbol && checker.getTypeOfSymbol(symbol);
    };
    if (ts.isPropertyAccessExpression(node))
      return property(this.#inTemplate(link, node.expression, seen), node.name.text);
    if (ts.isCallExpression(node)) {
      const signatures = this.#inTemplate(link, node.expression, seen)?.getCallSignatures();
      return signatures?.length === 1 ? signatures[0].getReturnType() : undefined;
    }
    if (!ts.isIdentifier(node) || seen.includes(node.text)) return undefined;

    const origins = link.view.variables.get(node.text);
    if (!origins) return property(checker.getTypeAtLocation(link.component.node), node.text);
    const types = origins.map((origin) => {
      const type =
        origin && this.#inTemplate(link, parseExpression(origin.expression), [...seen, node.text]);
      return origin?.isItem ? type?.getNonNullableType().getNumberIndexType() : type;
    });
    return types.every((type) => type === types[0]) ? types[0] : undefined;
  }
}

function createChecker(sources: Sources): ts.TypeChecker {
  const host = ts.createCompilerHost(OPTIONS);
  const libraries = host.getDefaultLibLocation!();
  const read = (path: string): string | undefined =>
    path.startsWith(libraries) ? host.readFile(path) : sources.files.read(path);
  const packages = { readFile: read, fileExists: (path: string) => read(path) !== undefined };

  const resolve = (name: string, from: ts.SourceFile): ts.ResolvedModuleFull | undefined => {
    if (name === '@angular/core' || (from.isDeclarationFile && name.startsWith('.'))) {
      return ts.resolveModuleName(name, from.fileName, OPTIONS, packages).resolvedModule;
    }
    const file = sources.resolve(name, from);
    return file && { resolvedFileName: file.fileName, extension: ts.Extension.Ts };
  };
  return ts
    .createProgram(
      [...sources.all].map((file) => file.fileName),
      OPTIONS,
      {
        ...host,
        ...packages,
        getSourceFile(path) {
          const text = path.endsWith('.d.ts') ? read(path) : undefined;
          return text === undefined ? sources.file(path) : parse(path, text);
        },
        resolveModuleNameLiterals: (names, _path, _reference, _options, from) =>
          names.map(({ text }) => ({ resolvedModule: resolve(text, from) })),
      },
    )
    .getTypeChecker();
}
