import { posix } from 'node:path';
import * as ts from 'typescript';
import { calleeName, locationOf } from '../../../cli/source/syntax';
import { LIST_COMMENT, ROUTES_MODULE } from '../../ng-add/routes-file';
import { listCode } from '../editing/code';
import { additionTo, append, itemInsertion } from '../editing/edits';
import type { Export } from '../editing/imports';
import type { Workshop } from '../workshop';

const LIST_NAME = 'allRoutes';

/** The list of routes that the app gives to `provideRdtRouter`, whether it has one yet or not. */
export class RouteList {
  /** The file for the declarations that belong to no area. */
  readonly file: string;
  readonly #workshop: Workshop;
  readonly #literal: ts.ArrayLiteralExpression | undefined;
  readonly #routerCall: ts.Node;

  constructor(workshop: Workshop) {
    const { declared, calls } = workshop.app.routes.providers;
    this.#workshop = workshop;
    this.#routerCall =
      calls.find((call) => calleeName(call as ts.CallExpression) !== 'forChild') ?? calls[0];
    this.#literal =
      declared?.kind === 'list' && ts.isArrayLiteralExpression(declared.node)
        ? declared.node
        : undefined;

    const own = this.#literal?.getSourceFile();
    const config = this.#routerCall.getSourceFile().fileName;
    // A file that sets up the app imports components, and so is no place for declarations.
    const isApart = own && !/@angular\//.test(own.text);
    const folder =
      config === workshop.app.project.entry ? appFolder(workshop) : posix.dirname(config);
    this.file = isApart ? own.fileName : posix.join(folder, `${ROUTES_MODULE}.ts`);
  }

  /** The statement that has the list, if it lies in this file. What it lists has to come before it. */
  statementIn(file: string): ts.Node | undefined {
    const statement = ts.findAncestor(this.#literal, (node) => ts.isSourceFile(node.parent));
    return statement?.getSourceFile().fileName === file ? statement : undefined;
  }

  add(routes: readonly Export[]): void {
    const { edits, app } = this.#workshop;
    const namesAt = (node: ts.Node): string[] =>
      routes.map((route) => this.#workshop.use(node, route));
    const [provider] = app.evaluator.usage.callsOf('provideRdtRouter');
    if (this.#literal) {
      this.#extend(this.#literal, namesAt(this.#literal));
    } else if (provider) {
      const [listed] = provider.arguments;
      edits.replace(listed, `[${[listed.getText(), ...namesAt(listed)].join(', ')}]`);
    } else if (app.routes.providers.declared) {
      throw new Error('RDT_ROUTES_PROVIDER is not given a list that is written out.');
    } else {
      this.#create(routes);
    }
  }

  #extend(list: ts.ArrayLiteralExpression, names: string[]): void {
    const { edits } = this.#workshop;
    if (/\n|\/\*/.test(list.getText())) return edits.add(list, ...append(list.elements, names));
    const { character } = list.getSourceFile().getLineAndCharacterOfPosition(list.getStart());
    const items = [...list.elements.map((element) => element.getText()), ...names];
    edits.replace(list, listCode('['.padStart(character + 2), items, ']').trimStart());
  }

  #create(routes: readonly Export[]): void {
    const { edits, imports } = this.#workshop;
    const present = edits.files.read(this.file) ?? '';
    if (present.includes(LIST_NAME)) {
      throw new Error(
        `${this.file.slice(1)} has ${LIST_NAME}, but no provideRdtRouter() is given it.`,
      );
    }
    const names = routes.map((route) => imports.use(this.file, route));
    const gap = present || routes.some((route) => route.from === this.file) ? '\n' : '';
    const code = listCode(`export const ${LIST_NAME} = [`, names, '];');
    edits.insert(this.file, present.length, `${gap}${LIST_COMMENT}\n${code}\n`);
    this.#provide();
  }

  /** Puts the provider beside Angular's, or into the NgModule that imports the router's. */
  #provide(): void {
    const { edits, app } = this.#workshop;
    const codeAt = (node: ts.Node): string[] => {
      const list = this.#workshop.use(node, { name: LIST_NAME, from: this.file });
      return [`${this.#workshop.use(node, 'provideRdtRouter')}(${list})`];
    };
    const call = ts.findAncestor(
      this.#routerCall,
      (node) =>
        ts.isCallExpression(node) &&
        /^(?:provideRouter|importProvidersFrom)$/.test(calleeName(node)),
    );
    if (call && ts.isArrayLiteralExpression(call.parent))
      return edits.add(call, ...itemInsertion(call, codeAt(call)));

    const modules = [ts.findAncestor(this.#routerCall, ts.isClassLike), ...app.routes.bootstrapped];
    const metadata = modules
      .map((one) => one && app.evaluator.classes.metadata(one, 'NgModule'))
      .find(Boolean);
    if (metadata?.kind !== 'struct' || !ts.isObjectLiteralExpression(metadata.node)) {
      const { file, line } = locationOf(this.#routerCall);
      throw new Error(
        `The router at ${file.slice(1)}:${line} is in no list of providers. Add provideRdtRouter([]) beside it.`,
      );
    }
    edits.add(metadata.node, ...additionTo(metadata.node, 'providers', codeAt(metadata.node)));
  }
}

/** Where the root component lies, for an app that is set up in its `main.ts`. */
function appFolder({ app }: Workshop): string {
  const root = app.routes.bootstrapped[0]?.getSourceFile().fileName;
  return posix.dirname(root ?? app.project.entry);
}
