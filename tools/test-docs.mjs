// Compiles every `ts` block of the README and the docs with Angular's compiler, against the built
// package, and checks the links between the pages and the list of error codes.
//
// The manual builds one app, so the pages are read in the order of the README's index, and each
// sees the files that it and the pages before it have shown. A block's first line names its file:
//
//   // book-page.ts               is the whole file, and replaces an earlier version
//   // Add to app.routes.def.ts   is appended to the file
//   // In app.routes.def.ts       starts a `diff` block, which is applied to the file
//
// Any other block is a module of its own. `docs/examples` holds the services that no page shows.

import { formatDiagnostics, performCompilation, readConfiguration } from '@angular/compiler-cli';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';

const OUT = 'tmp/docs';
const EXAMPLES = 'docs/examples';
const failures = [];
const rootNames = [];
let checks = 0;

const manual = readFileSync('README.md', 'utf8').split('\n## Manual\n')[1];
const listed = [...manual.matchAll(/\]\((docs\/[\w-]+\.md)/g)].map(([, page]) => page);
const pages = new Set(['README.md', ...listed]);
for (const name of readdirSync('docs').filter((each) => each.endsWith('.md'))) {
  if (!pages.has(`docs/${name}`)) failures.push(`README.md does not list docs/${name}`);
  checks++;
}

/** The example app's files by name, as the pages so far have left them. */
const files = new Map(
  readdirSync(EXAMPLES).map((name) => [name, readFileSync(join(EXAMPLES, name), 'utf8')]),
);
/** The page that declares each route. */
const declaredIn = new Map();

const anchorsOf = (page) =>
  [...readFileSync(page, 'utf8').matchAll(/^#+ (.+)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

/** Gives `undefined` if a hunk's old lines are not in the file. A line `@@` separates the hunks. */
function applyDiff(file, diff) {
  for (const hunk of diff.replace(/^.*\n/, '').split('@@\n')) {
    const without = (sign) =>
      hunk
        .trimEnd()
        .split('\n')
        .filter((line) => !line.startsWith(sign))
        .map((line) => line.slice(1))
        .join('\n');
    if (!file?.includes(without('+'))) return undefined;
    file = file.replace(without('+'), () => without('-'));
  }
  return file;
}

/** Leaves out the imports that the file has already. */
function append(file, code) {
  return file && file + code.replace(/^import .*$/gm, (line) => (file.includes(line) ? '' : line));
}

function checkDeclaredOnce(page, code) {
  for (const [, route] of code.matchAll(/const ([A-Z_]+) = new RdtRouteBuilder/g)) {
    if (declaredIn.has(route))
      failures.push(`${page} declares ${route} again; import that of ${declaredIn.get(route)}`);
    else declaredIn.set(route, page);
    checks++;
  }
}

/** Takes a page's blocks into `files`, and gives the modules to compile for it. */
function readBlocks(page, text) {
  const own = new Map();
  for (const { 1: language, 2: code, index } of text.matchAll(/^```(ts|diff)\n(.*?)^```$/gms)) {
    const line = text.slice(0, index).split('\n').length;
    const [, verb, name] = /^ ?\/\/ (Add to |In )?([\w.-]+\.ts)\n/.exec(code) ?? [];
    // Padded, so that an error has the line number of the page.
    let content = `${'\n'.repeat(line)}${code}\nexport {};\n`;
    if (language === 'diff') content = applyDiff(files.get(name), code);
    else if (verb) content = append(files.get(name), code);

    if (language === 'ts') checkDeclaredOnce(page, code);
    checks++;
    if (content === undefined) {
      failures.push(`${page}:${line}: the block does not fit the file that it changes`);
      continue;
    }
    if (name) files.set(name, content);
    own.set(name ?? `line-${line}.ts`, content);
    // A change to one file must not break what the pages before have shown.
    if (language === 'diff') for (const file of files) own.set(...file);
  }
  return own;
}

rmSync(OUT, { recursive: true, force: true });
for (const page of pages) {
  const text = readFileSync(page, 'utf8');
  const folder = resolve(OUT, basename(page, '.md'));
  const own = readBlocks(page, text);
  mkdirSync(folder, { recursive: true });
  for (const [name, content] of [...files, ...own]) writeFileSync(join(folder, name), content);
  rootNames.push(...[...own.keys()].map((name) => join(folder, name)));

  for (const [, path, anchor] of text.matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)\s]+))?\)/g)) {
    const target = path ? join(dirname(page), path) : page;
    if (!existsSync(target) || (anchor && !anchorsOf(target).includes(anchor)))
      failures.push(`${page}: broken link to ${path}#${anchor ?? ''}`);
    checks++;
  }
}

const errorsPage = readFileSync('docs/errors.md', 'utf8');
for (const [, code] of readFileSync('projects/router/core/errors/error-texts.ts', 'utf8').matchAll(
  /case '(\w+)':/g,
)) {
  if (!errorsPage.includes(`\`${code}\``)) failures.push(`docs/errors.md does not explain ${code}`);
  checks++;
}

const { options } = readConfiguration('projects/router/test/types/tsconfig.json');
const { diagnostics } = performCompilation({
  rootNames,
  options: { ...options, types: ['jest', 'node'], declaration: false, noEmit: true },
});
failures.push(...diagnostics.map((diagnostic) => formatDiagnostics([diagnostic])));

for (const failure of failures) console.error(failure);
console.log(`docs: ${Math.max(0, checks - failures.length)} passed, ${failures.length} failed`);
process.exitCode = failures.length ? 1 : 0;
