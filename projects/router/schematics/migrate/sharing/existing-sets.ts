import * as ts from 'typescript';
import type { App } from '../../../cli/app';
import { providersOf } from '../../../cli/routes/provided';
import type { AppRoute, Declaration } from '../../../cli/routes/route';
import { fieldOf, type Value } from '../../../cli/values/value';
import type { Export } from '../editing/imports';
import { PARENT, type Constant, type Declared, type RouteSet } from '../routes/declared';
import { exportAt } from '../routes/existing';

/** Finds the sets that an earlier run declared, so that a later one can link to their routes. */
export class ExistingSets {
  readonly sets: RouteSet[] = [];
  readonly members = new Map<Declaration, Constant>();
  readonly #app: App;
  /** By its parent, each set whose parent has not been met yet. */
  readonly #waiting: { parent: Declaration; constant: Constant; value: Value }[] = [];

  constructor(app: App) {
    this.#app = app;
    const statements = [...app.evaluator.sources.all].flatMap((file) => [...file.statements]);
    for (const { declarationList } of statements.filter(ts.isVariableStatement)) {
      for (const variable of declarationList.declarations) {
        const call = variable.initializer;
        const exported = call && ts.isCallExpression(call) && exportAt(call);
        if (exported) this.#note(exported, app.evaluator.declared(variable));
      }
    }
  }

  /** Takes in the sets below a route. Call it for each parent before its children. */
  readBelow(mount: Declared): void {
    for (const { parent, constant, value } of this.#waiting) {
      if (parent !== mount.existing || value.kind !== 'struct') continue;
      const set = { ...constant, mount, token: tokenFor(value, mount.route!) };
      this.sets.push(set);
      for (const [name, field] of value.fields) {
        const member = { name, from: set.from, within: set };
        const declaration = this.#app.routes.declarations.of(field.value());
        if (!declaration) this.#note(member, field.value());
        else if (name !== PARENT) this.members.set(declaration, member);
      }
    }
  }

  #note(constant: Constant, value: Value): void {
    const parent = this.#app.routes.declarations.of(fieldOf(value, PARENT));
    if (parent) this.#waiting.push({ parent, constant, value });
  }
}

function tokenFor(set: Value, mount: AppRoute): Export | undefined {
  const provider = providersOf(mount).find((one) => fieldOf(one, 'useValue') === set);
  const token = fieldOf(provider, 'provide');
  return token?.kind === 'foreign' ? exportAt(token.node) : undefined;
}
