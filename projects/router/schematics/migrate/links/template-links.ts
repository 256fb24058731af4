import * as ts from 'typescript';
import { expressionOf, type Component } from '../../../cli/links/components';
import type { TemplateLink } from '../../../cli/links/link';
import type { Attribute } from '../../../cli/links/template';
import { groupBy } from '../../../cli/source/collections';
import { membersOf, nameOf } from '../../../cli/source/syntax';
import { ANGULAR_ROUTER, nameIn } from '../../../cli/values/foreign';
import { fieldOf, flatten, type Struct, type Value } from '../../../cli/values/value';
import { additionTo, itemRemoval } from '../editing/edits';
import type { Workshop } from '../workshop';
import { HandleWriter } from './handles';
import { paramsCode } from './params-code';
import type { TypedLink } from './typed-link';
import type { Types } from './types';

const DIRECTIVES = 'RDT_LINK_DIRECTIVES';

/** What the typed link reads or writes itself, or what only goes with Angular's. */
const CLASHING_KEY =
  /^\[?(?:params|query|relativeTo|routerDirection|i18n-routerLink|(?:attr\.)?aria-disabled|attr\.disabled|attr\.target)\]?$/;

/** Turns `routerLink` into `rdtRouterLink`, and gives each component what its template then needs. */
export class TemplateLinks {
  readonly #workshop: Workshop;
  readonly #types: Types;
  readonly #converted = new Set<TemplateLink>();
  /** By component, the metadata of the NgModule that declares it. */
  readonly #modules = new Map<ts.Node, Struct>();

  constructor(workshop: Workshop, types: Types) {
    this.#workshop = workshop;
    this.#types = types;
    const { usage, classes } = workshop.app.evaluator;
    for (const module of usage.classes.map((one) => classes.metadata(one, 'NgModule'))) {
      for (const declared of flatten(fieldOf(module, 'declarations'))) {
        if (declared.kind === 'class') this.#modules.set(declared.node, module as Struct);
      }
    }
  }

  /** Converts a link, or gives the reason why not. */
  convert(
    link: TemplateLink,
    { route, relativeTo, params, preserveOutlets }: TypedLink,
  ): string | undefined {
    const { view, attribute, component } = link;
    const mark = view.text[attribute.end - 1] === "'" ? "'" : '"';
    const inner = mark === '"' ? "'" : '"';
    const toText = (code: string): string =>
      `${inner}${inner} + ${/^[\w$.?!()]+$/.test(code) ? code : `(${code})`}`;
    const style = { toText, mark: inner, shorthand: false };
    const sample = paramsCode(params, { ...style, paramsOf: () => '' });
    // The text goes into an attribute, and that perhaps into a string.
    const delimiter = view.offset ? view.fileText[view.offset - 1] : mark;
    const isWritable =
      view.verbatim && ![mark, delimiter, '\\'].some((one) => sample.includes(one));
    const obstacle =
      isWritable && (!view.offset || delimiter !== mark)
        ? this.#obstacle(link)
        : 'its template is a string that needs escapes';
    if (obstacle) return obstacle;

    const handles = new HandleWriter(
      this.#workshop,
      component.node,
      component.node,
      view.variables,
    );
    const values = (): string =>
      paramsCode(params, { ...style, paramsOf: (page) => handles.paramsOf(page) });
    const inputs = [
      ['rdtRouterLink', handles.route(route)],
      ...(relativeTo ? [['relativeTo', handles.route(relativeTo)]] : []),
      ...(params.length ? [['params', values()]] : []),
      ...(preserveOutlets ? [['preserveOutlets', 'true']] : []),
    ];
    const gap = /\r?\n[ \t]*$/.exec(view.text.slice(0, attribute.start))?.[0] ?? ' ';
    const text = inputs.map(([name, code]) => `[${name}]=${mark}${code}${mark}`).join(gap);
    this.#workshop.edits.add(view.file, {
      start: view.offset + attribute.start,
      end: view.offset + attribute.end,
      text,
    });
    this.#converted.add(link);
    return undefined;
  }

  /** Adds the directives to each component or NgModule, in place of a `RouterLink` with no use left. */
  finish(): void {
    const { app, edits } = this.#workshop;
    const plain = app.links.filter((link) => link.kind === 'template' && link.form !== 'typed');
    for (const [metadata, links] of groupBy(plain as TemplateLink[], (link) =>
      this.#scopeOf(link.component),
    )) {
      if (!links.some((link) => this.#converted.has(link))) continue;
      const imports = fieldOf(metadata, 'imports');
      const name = this.#workshop.use(metadata.node, DIRECTIVES);
      const isImported = flatten(imports).some((one) => nameIn('rdt-router', one) === DIRECTIVES);
      const own = metadata.fields.get('imports')?.node;
      const list =
        own && ts.isPropertyAssignment(own) && ts.isArrayLiteralExpression(own.initializer)
          ? own.initializer.elements
          : undefined;
      const isDone =
        metadata === links[0].component.metadata &&
        links.every((link) => this.#converted.has(link));
      const unused = isDone ? list?.find((one) => one.getText() === 'RouterLink') : undefined;

      if (unused && isImported) edits.add(unused, ...itemRemoval(unused, list!));
      else if (unused) edits.replace(unused, name);
      else if (!isImported)
        edits.add(
          metadata.node,
          ...additionTo(metadata.node as ts.ObjectLiteralExpression, 'imports', [name]),
        );
    }
  }

  #scopeOf({ node, metadata }: Component): Struct {
    return this.#modules.get(node) ?? metadata;
  }

  #obstacle(link: TemplateLink): string | undefined {
    const { components, places } = this.#workshop.app;
    const { view, element, component } = link;
    const isShared =
      this.#workshop.scope.outsiders.templates.has(view.file) ||
      components.some((other) => other !== component && other.view?.file === view.file);
    if (!view.offset && isShared) return 'several components share its template';
    const scope = this.#scopeOf(component);
    if (!scope.exact || !this.#bringsRouterLink(flatten(fieldOf(scope, 'imports')), new Set())) {
      return 'its component is not known to import RouterLink';
    }
    const clash = element.attributes.find(
      (one) => CLASHING_KEY.test(one.key) || this.#disablesOtherwise(link, one),
    );
    if (clash)
      return `its element has ${clash.key}, which means something else beside a typed link`;
    if (components.some(({ selector }) => looksAtLink(selector ?? '', element.name)))
      return 'a selector of the app names routerLink, and may be meant for its element';
    const readsIt = places
      .componentsOn(element)
      .some(({ node }) => membersOf(node).some((one) => nameOf(one) === 'routerLink'));
    return readsIt || element.name.startsWith('ion-')
      ? 'its element reads routerLink itself'
      : undefined;
  }

  /** A typed link takes `disabled` as an input, and to it `0` and `''` mean true. */
  #disablesOtherwise(link: TemplateLink, attribute: Attribute): boolean {
    if (attribute.name !== 'disabled') return false;
    const expression = attribute.key === '[disabled]' ? expressionOf(attribute) : undefined;
    const isBoolean =
      attribute.key === 'disabled' ||
      (expression && this.#types.kindOf(link, expression) === 'boolean');
    return link.element.name !== 'button' || !isBoolean;
  }

  #bringsRouterLink(imports: readonly Value[], seen: Set<ts.Node>): boolean {
    return imports.some((one) => {
      if (one.kind !== 'class')
        return /^Router(?:Link|LinkWithHref|Module)\b/.test(nameIn(ANGULAR_ROUTER, one) ?? '');
      if (seen.has(one.node)) return false;
      const module = this.#workshop.app.evaluator.classes.metadata(one.node, 'NgModule');
      return this.#bringsRouterLink(flatten(fieldOf(module, 'exports')), seen.add(one.node));
    });
  }
}

/** Tells whether a selector, as `a:not([routerLink])`, may depend on the link of such an element. */
function looksAtLink(selector: string, tag: string): boolean {
  return selector.split(',').some((one) => {
    const [ownTag] = /^[\w-]*/.exec(one.trim())!;
    return /\[routerLink[\]=]/.test(one) && (!ownTag || ownTag === tag);
  });
}
