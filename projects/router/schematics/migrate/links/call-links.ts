import * as ts from 'typescript';
import type { CallLink } from '../../../cli/links/link';
import { ensure } from '../../../cli/source/collections';
import { findDeclaration } from '../../../cli/source/scopes';
import { calleeName, hasModifier, membersOf, nameOf, unwrap } from '../../../cli/source/syntax';
import { ANGULAR_CORE } from '../../../cli/values/foreign';
import { freeName } from '../editing/code';
import { append, endOfLine, indentOf, itemRemoval, semicolonOf } from '../editing/edits';
import type { Workshop } from '../workshop';
import { HandleWriter } from './handles';
import { paramsCode } from './params-code';
import { hasInstance, isSetLater, NO_INSTANCE } from './router-fields';
import type { TypedLink } from './typed-link';

const SERVICE_NAME = 'rdtRouter';

/** Turns calls of Angular's `Router` into those of `RdtRouterService`. */
export class CallLinks {
  readonly #workshop: Workshop;
  /** By the constant that holds Angular's router, the one that was added beside it. */
  readonly #constants = new Map<ts.Node, string>();
  readonly #keepsQueryByDefault: boolean;

  constructor(workshop: Workshop) {
    this.#workshop = workshop;
    const files = [...workshop.app.evaluator.sources.all];
    this.#keepsQueryByDefault = files.some(({ text }) =>
      text.includes('defaultQueryParamsHandling'),
    );
  }

  /** Converts a call, or gives the reason why not. */
  convert(link: CallLink, typed: TypedLink): string | undefined {
    const { edits } = this.#workshop;
    const { call } = link;
    const [target, extras] = call.arguments;
    if (
      extras &&
      (!ts.isObjectLiteralExpression(extras) || extras.properties.some(ts.isSpreadAssignment))
    ) {
      return 'its extras are not written out';
    }
    if (link.form === 'url' && this.#keepsQueryByDefault)
      return 'a typed call would follow defaultQueryParamsHandling';
    // Commands become a tree without being parsed, just as a typed link does.
    if (link.form === 'url' && this.#workshop.app.routes.providers.replaced.has('UrlSerializer'))
      return "the app's own UrlSerializer reads its text, which a typed call would bypass";
    if (/\s\/\/|\/\*/.test(target.getText())) return 'its commands hold a comment';
    if (!ts.isPropertyAccessExpression(call.expression))
      return 'its router is not injected in a usual way';
    const service = this.#serviceFor(link, call.expression.expression);
    if (typeof service === 'string') return service;

    edits.replace(call.expression.expression, service.code);
    edits.replace(
      call.expression.name,
      /^navigate/.test(calleeName(call)) ? 'navigate' : 'createUrlTree',
    );

    this.#writeArguments(link, typed);
    return undefined;
  }

  #writeArguments(
    { call, owner }: CallLink,
    { route, relativeTo, params, preserveOutlets }: TypedLink,
  ): void {
    const { edits } = this.#workshop;
    const [target, extras] = call.arguments;
    const handles = new HandleWriter(this.#workshop, call, owner);
    const properties = (extras as ts.ObjectLiteralExpression | undefined)?.properties;
    const base = properties?.find((property) => nameOf(property) === 'relativeTo');
    const added = [
      ...(relativeTo ? [`relativeTo: ${handles.route(relativeTo)}`] : []),
      ...(preserveOutlets ? ['preserveOutlets: true'] : []),
    ].join(', ');
    const hasExtras = !!added || !!properties?.some((property) => property !== base);
    const values = paramsCode(params, {
      toText: (code) => `String(${code})`,
      paramsOf: (page) => handles.paramsOf(page),
      mark: "'",
      shorthand: true,
    });
    const name = handles.route(route);
    edits.replace(target, params.length || hasExtras ? `${name}, ${values}` : name);

    if (!properties) edits.insert(call, target.end, added && `, { ${added} }`);
    else if (!hasExtras) edits.add(call, { start: target.end, end: extras.end, text: '' });
    else if (base && added) edits.replace(base, added);
    else if (base) edits.add(call, ...itemRemoval(base, properties));
    else if (added) edits.add(call, ...append(properties, [added]));
  }

  /** Gets the service in the way that the code gets Angular's router. */
  #serviceFor({ owner }: CallLink, receiver: ts.Expression): { code: string } | string {
    const router = unwrap(receiver);
    const injection = (): string => {
      const inject = this.#workshop.use(router, { name: 'inject', from: ANGULAR_CORE });
      return `${inject}(${this.#workshop.use(router, 'RdtRouterService')})`;
    };
    const isInjection = (node: ts.Node | undefined): boolean =>
      !!node && ts.isCallExpression(node) && calleeName(node) === 'inject';
    if (isInjection(router)) return { code: injection() };

    const variable = ts.isIdentifier(router) ? findDeclaration(router.text, router) : undefined;
    if (variable && ts.isVariableDeclaration(variable) && isInjection(variable.initializer)) {
      return {
        code: ensure(this.#constants, variable, () => this.#addConstant(variable, injection())),
      };
    }
    const isField =
      ts.isPropertyAccessExpression(router) && router.expression.kind === ts.SyntaxKind.ThisKeyword;
    if (!owner || !(isField || (variable && ts.isConstructorDeclaration(variable.parent)))) {
      return 'its router is not injected in a usual way';
    }
    if (!hasInstance(router)) return NO_INSTANCE;
    if (
      isField &&
      isSetLater(this.#workshop.app.evaluator.classes.lineage(owner), router.name.text)
    )
      return 'its class gets the router late, so injecting the service might be a cycle';
    const obstacle = this.#whyNoField(owner);
    if (obstacle) return obstacle;
    const field = { name: SERVICE_NAME, initializer: injection(), isForTemplate: false };
    return { code: `this.${this.#workshop.fields.use(owner, field)}` };
  }

  #addConstant(
    { parent: { parent: statement } }: ts.VariableDeclaration,
    injection: string,
  ): string {
    const name = freeName(SERVICE_NAME, (one) => !!findDeclaration(one, statement));
    const lineEnd = endOfLine(statement);
    const end = semicolonOf(statement);
    const gap = lineEnd || !end ? `\n${indentOf(statement)}` : ' ';
    this.#workshop.edits.insert(
      statement,
      lineEnd ?? statement.end,
      `${gap}const ${name} = ${injection}${end}`,
    );
    return name;
  }

  #whyNoField(owner: ts.ClassLikeDeclaration): string | undefined {
    const obstacle = this.#workshop.whyNoInjection(owner);
    if (obstacle) return obstacle;
    // The parameter could neither go, as subclasses pass it, nor stay unused.
    const hasPrivateParameter = membersOf(owner).some(
      (member) =>
        ts.isParameter(member) &&
        hasModifier(member, ts.SyntaxKind.PrivateKeyword) &&
        /Route/.test(member.type?.getText() ?? ''),
    );
    return this.#workshop.isExtended(owner) && hasPrivateParameter
      ? "its class's constructor is called by a subclass"
      : undefined;
  }
}
