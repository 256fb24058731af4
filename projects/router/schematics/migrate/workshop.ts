import { posix } from 'node:path';
import type * as ts from 'typescript';
import type { App } from '../../cli/app';
import { isInside } from '../../cli/source/files';
import { LIBRARY } from '../../cli/values/foreign';
import { Edits } from './editing/edits';
import { Fields } from './editing/fields';
import { Imports, type Export } from './editing/imports';
import { alwaysInjects } from './injection';
import type { Outsiders } from './outsiders';

export interface Scope {
  /** The file or folder to convert. */
  readonly path: string;
  /** The files that other apps of the workspace import too. */
  readonly shared: ReadonlySet<string>;
  readonly outsiders: Outsiders;
  readonly links: boolean;
}

export const SHARED = 'another app uses the file too';
export const LIBRARY_TO_APP = 'a library would have to import from the app';

/** The app that is being migrated, and the changes that are gathered for it. */
export class Workshop {
  readonly edits: Edits;
  readonly imports: Imports;
  readonly fields: Fields;
  /** The names of the tokens that converted links inject. */
  readonly injected = new Set<string>();

  constructor(
    readonly app: App,
    readonly scope: Scope,
  ) {
    this.edits = new Edits(app.evaluator.sources.files);
    this.imports = new Imports(app.evaluator.sources);
    this.fields = new Fields(app.evaluator.classes);
  }

  /** Gives the name by which the file of a node can use an export, by default one of the library. */
  use(node: ts.Node, wanted: Export | string): string {
    const exported = typeof wanted === 'string' ? { name: wanted, from: LIBRARY } : wanted;
    return this.imports.use(node.getSourceFile().fileName, exported);
  }

  isInApp(file: string): boolean {
    return isInside(posix.dirname(this.app.project.entry), file);
  }

  canImport(importer: string, file: string): boolean {
    return this.isInApp(importer) || !this.isInApp(file);
  }

  /** The text of the test beside a class, which the app does not import but has to keep compiling. */
  specOf(owner: ts.ClassLikeDeclaration): string {
    return this.edits.files.read(owner.getSourceFile().fileName.replace(/\.ts$/, '.spec.ts')) ?? '';
  }

  /** Tells whether the app or a test calls a class's constructor itself. */
  isMadeByHand(owner: ts.ClassLikeDeclaration): boolean {
    const name = owner.name?.text ?? '';
    return (
      this.app.evaluator.usage.isConstructed(name) || this.specOf(owner).includes(`new ${name}(`)
    );
  }

  /** Tells whether a class has a subclass, be it in a file that the app does not import. */
  isExtended(owner: ts.ClassLikeDeclaration): boolean {
    return (
      this.app.evaluator.classes.subclasses(owner).length > 0 ||
      this.scope.outsiders.bases.has(owner.name?.text ?? '')
    );
  }

  /** Says why a class cannot get a field that calls `inject()`. */
  whyNoInjection(owner: ts.ClassLikeDeclaration): string | undefined {
    const { evaluator } = this.app;
    const family = [owner, ...evaluator.classes.subclasses(owner)];
    return family.some((one) => this.isMadeByHand(one) && !alwaysInjects(evaluator, one))
      ? 'its class is made with new, where inject() would fail'
      : undefined;
  }

  /** The new text of each file that changes. */
  finish(): Map<string, string> {
    this.fields.write(this.edits);
    this.imports.write(this.edits);
    return this.edits.results();
  }
}
