import * as ts from 'typescript';
import { groupBy } from '../../../cli/source/collections';
import { FILE_COMMENT } from '../../ng-add/routes-file';
import { additionTo, itemRemoval } from '../editing/edits';
import { optionsObjectOf } from '../sharing/uses';
import { nameInBinding, writeLists } from '../sharing/write-lists';
import type { Workshop } from '../workshop';
import { declarationCode, declareInPlace } from './declaration-code';
import type { Declarations } from './declarations';
import { isSample } from './existing';
import type { Plan } from './plan';
import type { RouteList } from './route-list';

/** Turns `{ path: 'a', … }` into `bindRoute(A, { … })`. */
export function bindRoutes(workshop: Workshop, plan: Plan, declarations: Declarations): void {
  const { edits } = workshop;
  const providers = writeLists(workshop, declarations);
  for (const route of plan.objects) {
    const object = route.node as ts.ObjectLiteralExpression;
    const bind = workshop.use(object, 'bindRoute');
    const declared = declarations.byRoute.get(route);
    const name = declared
      ? nameInBinding(workshop, object, declared)
      : declareInPlace(workshop, route, declarations.parentOf(route)!);
    // `as const` may follow an object, but not a call.
    const { parent } = object;
    const isConst = ts.isAssertionExpression(parent) && ts.isConstTypeReference(parent.type);
    const argument = isConst ? parent : object;
    edits.insert(object, argument.getStart(), `${bind}(${name}, `);

    const path = route.fields.get('path')!.node;
    if (providers.has(route) && !route.fields.has('providers')) {
      edits.replace(path, `providers: [${providers.get(route)!.join(', ')}]`);
      providers.delete(route);
    } else {
      edits.add(object, ...itemRemoval(path, object.properties));
    }
    edits.insert(object, argument.end, ')');

    // A name would become the document's title.
    const sample =
      declared?.existing && isSample(workshop, declared.existing) && declared.existing.node;
    if (sample) edits.replace(sample, sample.getText().replace(/\.setName\(.*?\)/, ''));
  }
  for (const [route, codes] of providers)
    edits.add(route.node, ...additionTo(optionsObjectOf(route)!, 'providers', codes));
}

/** Writes the new declarations in the order of the routes, which decides between equals. */
export function declareRoutes(workshop: Workshop, { added }: Declarations, list: RouteList): void {
  const { edits } = workshop;
  const exported = added.filter((one) => !one.within);
  for (const [file, constants] of groupBy(exported, (one) => one.from)) {
    const code = constants.map((one) => declarationCode(workshop, one, file)).join('\n');
    const present = edits.files.read(file);
    const before = list.statementIn(file);
    if (present === undefined) edits.insert(file, 0, `${FILE_COMMENT}\n\n${code}\n`);
    else if (before) edits.insert(file, before.getStart(undefined, true), `${code}\n\n`);
    else edits.insert(file, present.length, `\n${code}\n`);
  }
  const roots = exported.filter((one) => 'route' in one && !one.parent);
  if (roots.length) list.add(roots);
}
