import { readdirSync, readFileSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import type { Files } from './source/files';

const NO_SUCH_FILE = /^(?:ENOENT|ENOTDIR|EISDIR|ENAMETOOLONG)$/;

export const DISK: Files = {
  read(path) {
    try {
      return readFileSync(path, 'utf8');
    } catch (error) {
      if (NO_SUCH_FILE.test((error as NodeJS.ErrnoException).code ?? '')) return undefined;
      throw error;
    }
  },
  folders: (path) =>
    readdirSync(path, { withFileTypes: true })
      .filter((entry) => entry.isDirectory())
      .map((entry) => entry.name),
};

/** A path as the reader takes it, on Windows too. */
export function absolutePath(path: string): string {
  return resolve(path).replaceAll(sep, '/');
}
