import {
  parseTemplate,
  TmplAstRecursiveVisitor,
  type TmplAstBoundAttribute,
  type TmplAstBoundEvent,
  type TmplAstElement,
  type TmplAstForLoopBlock,
  type TmplAstIfBlockBranch,
  type TmplAstLetDeclaration,
  type TmplAstReference,
  type TmplAstSwitchBlock,
  type TmplAstTemplate,
  type TmplAstTextAttribute,
  type TmplAstVariable,
} from '@angular/compiler';

/** An attribute or a bound property. Offsets count from the start of the template. */
export interface Attribute {
  /** As it is written: `routerLink`, `[routerLink]` or `[attr.target]`. */
  readonly key: string;
  readonly name: string;
  readonly value: string;
  readonly start: number;
  readonly end: number;
}

export interface Element {
  readonly name: string;
  readonly start: number;
  readonly attributes: readonly Attribute[];
  /** Whether it shows only under a condition, as within `@if` or `*ngIf`. */
  readonly conditional: boolean;
}

/** Where a template's variable gets its value: from an expression, or from each of its items. */
export interface Origin {
  readonly expression: string;
  readonly isItem: boolean;
}

export interface Template {
  readonly elements: readonly Element[];
  /** The names that it declares or assigns to, each with every origin that it has. */
  readonly variables: ReadonlyMap<string, readonly (Origin | undefined)[]>;
}

/** Parses a template of Angular 16 or later. Gives `undefined` if it has errors. */
export function readTemplate(text: string): Template | undefined {
  // Before Angular 17, an `@` or a `}` was plain text.
  for (const hasBlocks of [true, false]) {
    const { nodes, errors } = parseTemplate(text, 'template.html', {
      preserveWhitespaces: true,
      preserveLineEndings: true,
      enableBlockSyntax: hasBlocks,
      enableLetSyntax: hasBlocks,
    });
    if (errors?.length) continue;
    const collector = new Collector(text);
    for (const node of nodes) node.visit(collector);
    return collector;
  }
  return undefined;
}

class Collector extends TmplAstRecursiveVisitor implements Template {
  readonly elements: Element[] = [];
  readonly variables = new Map<string, (Origin | undefined)[]>();
  readonly #origins = new Map<TmplAstVariable, Origin>();
  #conditions = 0;

  constructor(readonly text: string) {
    super();
  }

  override visitElement(element: TmplAstElement): void {
    this.elements.push({
      name: element.name,
      start: element.sourceSpan.start.offset,
      attributes: [...element.attributes, ...element.inputs].map((one) => this.#attribute(one)),
      conditional: this.#conditions > 0,
    });
    // Angular runs no directive on what lies within such an element.
    if (!element.attributes.some(({ name }) => name === 'ngNonBindable'))
      super.visitElement(element);
  }

  override visitTemplate(template: TmplAstTemplate): void {
    for (const variable of template.variables) {
      const isItem = variable.value === '$implicit';
      const input = template.templateAttrs.find(({ name }) =>
        isItem ? name === 'ngForOf' : name === 'ngIf' && variable.value === name,
      );
      const expression = input?.valueSpan?.toString();
      if (expression) this.#origins.set(variable, { expression, isItem });
    }
    this.#underCondition(() => super.visitTemplate(template));
  }

  override visitForLoopBlock(block: TmplAstForLoopBlock): void {
    this.#origins.set(block.item, { expression: block.expression.source ?? '', isItem: true });
    this.#underCondition(() => super.visitForLoopBlock(block));
  }

  override visitIfBlockBranch(branch: TmplAstIfBlockBranch): void {
    const expression = (branch.expression as { source?: string } | null)?.source;
    if (branch.expressionAlias && expression) {
      this.#origins.set(branch.expressionAlias, { expression, isItem: false });
    }
    this.#underCondition(() => super.visitIfBlockBranch(branch));
  }

  override visitSwitchBlock(block: TmplAstSwitchBlock): void {
    this.#underCondition(() => super.visitSwitchBlock(block));
  }

  override visitVariable(variable: TmplAstVariable): void {
    this.#declare(variable.name, this.#origins.get(variable));
  }

  override visitReference({ name }: TmplAstReference): void {
    this.#declare(name, undefined);
  }

  override visitLetDeclaration({ name, valueSpan }: TmplAstLetDeclaration): void {
    this.#declare(name, { expression: valueSpan.toString(), isItem: false });
  }

  override visitBoundEvent({ handlerSpan, sourceSpan }: TmplAstBoundEvent): void {
    const isTwoWay = sourceSpan.toString().startsWith('[(');
    const assigned = isTwoWay ? /^\s*([\w$]+)/g : /([\w$]+)[\w$.]*\s*[+-]?=(?![=>])/g;
    for (const [, name] of handlerSpan.toString().matchAll(assigned))
      this.#declare(name, undefined);
  }

  #declare(name: string, origin: Origin | undefined): void {
    this.variables.set(name, [...(this.variables.get(name) ?? []), origin]);
  }

  #underCondition(visit: () => void): void {
    this.#conditions++;
    visit();
    this.#conditions--;
  }

  #attribute({ name, sourceSpan }: TmplAstTextAttribute | TmplAstBoundAttribute): Attribute {
    const [start, end] = [sourceSpan.start.offset, sourceSpan.end.offset];
    const [, key = name, , value = ''] =
      /^([^\s=]+)(?:\s*=\s*(["']?)(.*)\2)?$/s.exec(this.text.slice(start, end)) ?? [];
    return { key, name, value, start, end };
  }
}
