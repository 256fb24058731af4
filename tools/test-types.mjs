// Runs the type tests through Angular's compiler, against the built package.
//
// A line that must not compile follows `// @ts-expect-error <text>` or, in a template,
// `<!-- @expect-error <text> -->`. The error has to hold that text, and has to be short.

import { createCompilerHost, createProgram, readConfiguration } from '@angular/compiler-cli';
import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import ts from 'typescript';

const MAX_MESSAGE_LENGTH = 700;
/** A reader must not have to look for these words behind a long type. */
const MISSING_PARAM_WITHIN = 150;
const MARKER = /@(?:ts-)?expect-error (.+?)(?: -->)?$/;

const { rootNames, options } = readConfiguration('projects/router/test/types/tsconfig.json');
const host = createCompilerHost({ options });
const readFile = host.readFile;
// The compiler would swallow the errors whose text is to be checked.
host.readFile = (file) => readFile(file)?.replaceAll('@ts-expect-error', '@___expect-error');

const program = createProgram({ rootNames, options, host });
const diagnostics = [
  ...program.getTsOptionDiagnostics(),
  ...program.getTsSyntacticDiagnostics(),
  ...program.getTsSemanticDiagnostics(),
  ...program.getNgSemanticDiagnostics(),
  ...rootNames.flatMap((name) => {
    const compiled = program.getTsProgram();
    return compiled.getDeclarationDiagnostics(compiled.getSourceFile(name));
  }),
];

/** The messages at each `file:line`. */
const errors = new Map();
for (const { file, start, messageText } of diagnostics) {
  const line = file ? file.getLineAndCharacterOfPosition(start).line + 1 : 0;
  const place = `${relative('.', file?.fileName ?? 'tsconfig.json')}:${line}`;
  errors.set(place, [
    ...(errors.get(place) ?? []),
    ts.flattenDiagnosticMessageText(messageText, '\n'),
  ]);
}

const failures = [];
let passed = 0;
for (const name of rootNames) {
  for (const [index, text] of readFileSync(name, 'utf8').split('\n').entries()) {
    const expected = MARKER.exec(text)?.[1];
    if (!expected) continue;
    const place = `${relative('.', name)}:${index + 2}`;
    const messages = errors.get(place) ?? [];
    errors.delete(place);
    const within = expected.startsWith('Missing param') ? MISSING_PARAM_WITHIN : undefined;
    const fits = (message) =>
      message.slice(0, within).includes(expected) && message.length <= MAX_MESSAGE_LENGTH;
    if (messages.some(fits)) passed++;
    else
      failures.push(
        `${place}: expected a short error with «${expected}», got:\n${messages.join('\n') || 'none'}`,
      );
  }
}
for (const [place, messages] of errors) failures.push(`${place}: ${messages.join('\n')}`);

for (const failure of failures) console.error(failure + '\n');
console.log(`types: ${passed} passed, ${failures.length} failed`);
process.exitCode = failures.length || !passed ? 1 : 0;
