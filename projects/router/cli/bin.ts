#!/usr/bin/env node
import { readArguments, USAGE } from './arguments';
import { hasParsers, runWithParsersOf } from './parsers';
import { ReadError } from './source/files';

const COULD_NOT_READ = 2;

async function main(): Promise<number> {
  const request = readArguments(process.argv.slice(2));
  if (!request) {
    console.log(USAGE);
    return 0;
  }
  if (!hasParsers()) return runWithParsersOf(request.folder);
  // Loaded only now, as it imports the parsers.
  const { run } = await import('./commands.js');
  return run(request);
}

main().then(
  (code) => (process.exitCode = code),
  (error: Error) => {
    const isExpected = error instanceof ReadError || 'syscall' in error;
    console.error(`rdt-router: ${isExpected ? error.message : error.stack}`);
    process.exitCode = COULD_NOT_READ;
  },
);
