// Compiles every `ts` block of the README and the docs with Angular's compiler, against the built
// package, and checks the links between the pages and the list of error codes.
//
// Each block is a module of its own. One that starts with a comment such as `// app.routes.ts`
// gets that name, so that later blocks can import it; `docs/examples` holds what else they import.

import { formatDiagnostics, performCompilation, readConfiguration } from '@angular/compiler-cli';
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';

const OUT = 'tmp/docs';
const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const failures = [];
const rootNames = [];
let checks = 0;

const anchorsOf = (page) =>
  [...readFileSync(page, 'utf8').matchAll(/^#+ (.+)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

rmSync(OUT, { recursive: true, force: true });
for (const page of pages) {
  const text = readFileSync(page, 'utf8');
  const folder = join(OUT, basename(page, '.md'));
  mkdirSync(folder, { recursive: true });
  cpSync('docs/examples', folder, { recursive: true });

  for (const { 1: code, index } of text.matchAll(/^```ts\n(.*?)^```$/gms)) {
    const line = text.slice(0, index).split('\n').length;
    const file = resolve(
      folder,
      /^\/\/ ([\w.-]+\.ts)$/m.exec(code.split('\n')[0])?.[1] ?? `line-${line}.ts`,
    );
    // Padded, so that an error has the line number of the page.
    writeFileSync(file, `${'\n'.repeat(line)}${code}\nexport {};\n`);
    rootNames.push(file);
    checks++;
  }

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
