// Compares the built typings of each entry point with its report in `projects/router/api`, or with
// `--update` writes the reports. Either way, it fails on a missing doc comment and on `any`.
//
// A report holds the exports, the module augmentations and the types that they mention. It leaves
// out the exports and members that are no API, and so the types that only those mention.

import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { format } from 'prettier';
import ts from 'typescript';

const REPORTS = 'projects/router/api';
/** `ɵdir` and `ɵcmp` stay, for selectors and inputs. */
const INTERNAL_NAME = /^(#|ɵ(?!dir$|cmp$))/;

const nameOf = (node) =>
  (ts.isVariableStatement(node) ? node.declarationList.declarations[0] : node).name?.text;

function isInternal(node) {
  const isMember = ts.isClassElement(node) || ts.isTypeElement(node);
  if (!isMember) return false;
  // A private constructor stays, as it says that users cannot make one.
  const { Protected, NonPublicAccessibilityModifier } = ts.ModifierFlags;
  const hiding = ts.isConstructorDeclaration(node) ? Protected : NonPublicAccessibilityModifier;
  const hidden = ts.getCombinedModifierFlags(node) & hiding;
  const hasSymbolKey = !!node.name && ts.isComputedPropertyName(node.name);
  return !!hidden || hasSymbolKey || INTERNAL_NAME.test(nameOf(node) ?? '');
}

/** Gives a node and all below it, without the internal members. */
function publicNodes(node) {
  if (isInternal(node)) return [];
  const nodes = [node];
  node.forEachChild((child) => void nodes.push(...publicNodes(child)));
  return nodes;
}

function mentionedNames(statement) {
  const nodes = publicNodes(statement);
  const typeParameters = nodes.filter(ts.isTypeParameterDeclaration).map(nameOf);
  const names = nodes.flatMap((node) => {
    if (ts.isTypeReferenceNode(node)) return node.typeName.getText();
    if (ts.isTypeQueryNode(node)) return node.exprName.getText();
    return ts.isExpressionWithTypeArguments(node) ? node.expression.getText() : [];
  });
  return names.filter((name) => !typeParameters.includes(name));
}

/** Sorts the statements of a bundled typings file by the part that they play in the API. */
function readApi(path) {
  const file = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);
  const declarationsOf = (names) =>
    [...new Set(names)].sort().flatMap((name) => file.statements.filter((s) => nameOf(s) === name));

  const exportStatements = file.statements.filter(ts.isExportDeclaration);
  const reexports = exportStatements.filter((statement) => statement.moduleSpecifier);
  const specifiers = exportStatements
    .filter((statement) => !statement.moduleSpecifier)
    .flatMap((statement) => statement.exportClause.elements)
    .filter((specifier) => !INTERNAL_NAME.test(specifier.name.text));
  const exported = declarationsOf(specifiers.map((one) => (one.propertyName ?? one.name).text));
  const renamed = specifiers.filter((one) => one.propertyName);
  const augmentations = file.statements.filter(ts.isModuleDeclaration);

  // A set's iterator also reaches what is added on the way.
  const reached = new Set([...exported, ...augmentations]);
  for (const statement of reached) {
    for (const mentioned of declarationsOf(mentionedNames(statement))) reached.add(mentioned);
  }
  const others = [...reached].slice(exported.length + augmentations.length);
  const mentioned = declarationsOf(others.map(nameOf));
  return { reexports, renamed, exported, augmentations, mentioned };
}

function findProblems({ exported, augmentations, mentioned }) {
  const isWritten = (member) => nameOf(member) && !isInternal(member) && nameOf(member)[0] !== 'ɵ';
  const members = [
    ...exported.filter(ts.isClassDeclaration),
    ...augmentations.flatMap((augmentation) => augmentation.body.statements),
  ].flatMap((owner) => owner.members.filter(isWritten));
  const label = (node) => [nameOf(node.parent), nameOf(node)].filter(Boolean).join('.');

  // Of several overloads or accessors, one comment is enough.
  const toDocument = [...exported, ...members];
  const documented = new Set(toDocument.filter((node) => node.jsDoc?.length).map(label));
  const undocumented = new Set(toDocument.map(label).filter((name) => !documented.has(name)));

  // Angular's compiler writes `any` for the type parameters in its own members.
  const isGenerated = (node) => ts.findAncestor(node, (above) => nameOf(above)?.startsWith('ɵ'));
  const isAny = (node) => node.kind === ts.SyntaxKind.AnyKeyword && !isGenerated(node);
  const loose = [...exported, ...augmentations, ...mentioned].filter((statement) =>
    publicNodes(statement).some(isAny),
  );
  return [
    ...[...undocumented].map((name) => `${name} has no doc comment.`),
    ...loose.map((statement) => `${nameOf(statement)} shows "any".`),
  ];
}

function print(statement) {
  const withoutInternals = (context) => {
    const visit = (node) =>
      isInternal(node) ? undefined : ts.visitEachChild(node, visit, context);
    return visit;
  };
  const [stripped] = ts.transform(statement, [withoutInternals]).transformed;
  const printer = ts.createPrinter({ removeComments: true });
  return printer.printNode(ts.EmitHint.Unspecified, stripped, statement.getSourceFile());
}

function writeReport(entryPoint, { reexports, renamed, exported, augmentations, mentioned }) {
  const sections = {
    Exports: [
      ...reexports.map(print),
      ...renamed.map((specifier) => `export { ${print(specifier)} };`),
      ...exported.map((statement) => `export ${print(statement)}`),
    ],
    'Additions to other modules': augmentations.map(print),
    'Mentioned, but not exported': mentioned.map(print),
  };
  const markdown = Object.entries(sections)
    .filter(([, code]) => code.length)
    .map(([title, code]) => `## ${title}\n\n\`\`\`ts\n${code.join('\n\n')}\n\`\`\``);
  const heading = `# The API of \`${entryPoint}\`\n\n\`npm run api:update\` writes this file.`;
  const options = { parser: 'markdown', singleQuote: true, printWidth: 100 };
  return format([heading, ...markdown].join('\n\n'), options);
}

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const entryPoints = Object.entries(manifest.exports).filter(([, files]) => files.types);
let failed = 0;
for (const [subpath, { types }] of entryPoints) {
  const entryPoint = manifest.name + subpath.slice(1);
  const path = join(REPORTS, `${basename(types, '.d.ts')}.api.md`);
  const api = readApi(types);
  const problems = findProblems(api);
  const report = await writeReport(entryPoint, api);

  if (process.argv.includes('--update')) {
    mkdirSync(REPORTS, { recursive: true });
    writeFileSync(path, report);
  } else if (!existsSync(path) || readFileSync(path, 'utf8').replaceAll('\r', '') !== report) {
    problems.push(`${path} is out of date. Run "npm run api:update", and review the change.`);
  }
  for (const problem of problems) console.error(`${entryPoint}: ${problem}`);
  if (problems.length) failed++;
}
console.log(`api: ${entryPoints.length - failed} passed, ${failed} failed`);
process.exitCode = failed ? 1 : 0;
