// What an editor shows, from TypeScript's own language service on the built typings.

import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';

// At the root, where the package can import itself by its name.
const FILE = resolve('in-the-editor.ts');
const ROUTES = `
import { inject } from '@angular/core';
import {
  bindRoute, createRouteTable, defineLoader, defineRoutes, redirectTo, withDeniedRedirect,
  RdtHistory, RdtRoute, RdtRouteBuilder, RdtRouterService,
} from 'rdt-router';
import type { RdtMenuItem } from 'rdt-router/menu';
import type { RdtRouterHarness } from 'rdt-router/testing';

const HOME = new RdtRouteBuilder().setPath('').build();
const AUTHORS = new RdtRouteBuilder().setParent(HOME).setPath('authors').build();
const AUTHOR = new RdtRouteBuilder().setParent(AUTHORS).setPath('{authorId:integer}').build();
const BOOK = new RdtRouteBuilder().setParent(AUTHOR).setPath('books/:bookId').build();
const SHELF = new RdtRouteBuilder().setPath('shelf').setQueryParam('page', 'integer').build();
const tree = defineRoutes({
  authors: { children: { author: { path: '{authorId:integer}', children: { book: 'books/:bookId' } } } },
});
const router = inject(RdtRouterService);
const table = createRouteTable([HOME]);
declare const harness: RdtRouterHarness;
`;

let text = '';
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => ({
    strict: true,
    types: [],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
  }),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [FILE],
  getScriptVersion: (name) => (resolve(name) === FILE ? text : ''),
  getScriptSnapshot: (name) =>
    ts.ScriptSnapshot.fromString(resolve(name) === FILE ? text : (ts.sys.readFile(name) ?? '')),
});

/** Types a line below the routes, and gives the position of its `¦`. */
function type(line) {
  text = ROUTES + line.replace('¦', '');
  return ROUTES.length + line.indexOf('¦');
}

const hover = (line) =>
  ts.displayPartsToString(service.getQuickInfoAtPosition(FILE, type(line)).displayParts);

function errors(line) {
  type(line);
  return service
    .getSemanticDiagnostics(FILE)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
}

/** As an editor asks for them, which includes members that need brackets. */
const completions = (line) =>
  service
    .getCompletionsAtPosition(FILE, type(line), { includeCompletionsWithInsertText: true })
    .entries.map(({ name }) => name)
    .sort();

test('the routes compile', () => assert.deepEqual(errors(''), []));

for (const line of ['¦BOOK', 'const ¦book = tree.authors.author.book.route']) {
  test(`the hover of ${line} is short, and starts with the whole pattern and the params`, () => {
    const shown = hover(line);
    assert.match(
      shown,
      /<\["\/authors\/\{authorId:integer\}\/books\/:bookId", \{\}\], \{\s+authorId: number;[^:]+bookId: string;/,
    );
    assert.ok(shown.length <= 210, `${shown.length} characters: ${shown}`);
  });
}

test('a hover shows the query', () => {
  assert.match(hover('¦SHELF'), /"\/shelf", \{\s+page: number \| undefined;/);
});

for (const [line, name] of [
  ['router.navigate(AUTHOR)', 'authorId'],
  ['router.navigate(BOOK)', 'authorId'],
  ['router.navigate(BOOK, {})', 'authorId'],
  ['router.navigate(BOOK, undefined, { replaceUrl: true })', 'authorId'],
  ['router.navigate(BOOK, { authorId: 1 })', 'bookId'],
  ['router.navigate(BOOK, undefined, { relativeTo: AUTHOR })', 'bookId'],
  ['router.navigate(tree.authors.author(1).book)', 'bookId'],
  ['router.href(AUTHOR)', 'authorId'],
  ['router.createUrlTree(AUTHOR)', 'authorId'],
  ['router.canBeEntered(AUTHOR)', 'authorId'],
  ['AUTHOR.url()', 'authorId'],
  ["BOOK.url({ bookId: 'a' })", 'authorId'],
  ['table.href(AUTHOR)', 'authorId'],
  ['harness.navigate(AUTHOR)', 'authorId'],
  ['redirectTo(AUTHOR)', 'authorId'],
  ['withDeniedRedirect(AUTHOR)', 'authorId'],
  ['inject(RdtHistory).back({ fallback: AUTHOR })', 'authorId'],
]) {
  test(`the error of ${line} names the param in its first 150 characters`, () => {
    const messages = errors(line);
    assert.equal(messages.length, 1);
    assert.ok(messages[0].slice(0, 150).includes(`Missing param: ${name}`), messages[0]);
  });
}

for (const [line, expected] of [
  ['router.navigate(BOOK, { ¦ })', ['authorId', 'bookId']],
  ['router.navigate(BOOK, { authorId: 1, ¦ })', ['bookId']],
  ['BOOK.url({ ¦ })', ['authorId', 'bookId']],
  ['BOOK.withStaticParams({ authorId: 1, ¦ })', ['bookId']],
  ['router.navigate(SHELF, {}, { query: { ¦ } })', ['page']],
  ['bindRoute(AUTHORS, { redirect: { ¦ } })', ['params', 'to']],
  ['tree.authors.¦', ['author', 'hash', 'query', 'route']],
  ['table.¦', ['get', 'has', 'href', 'match', 'routes']],
]) {
  test(`${line} offers only what may be written there`, () => {
    assert.deepEqual(completions(line), expected);
  });
}

for (const line of [
  'BOOK.¦',
  "BOOK.parse('')!.¦",
  'router.¦',
  'RdtRoute.¦',
  'defineLoader(BOOK, () => 1).¦',
  'const item: RdtMenuItem = { ¦ }',
]) {
  test(`${line} offers no internal member`, () => {
    const names = completions(line);
    assert.ok(names.length);
    assert.deepEqual(
      names.filter((name) => !/^[a-z]\w*$|^Symbol$/.test(name)),
      [],
    );
  });
}
