/**
 * Where the reader gets an app's text: the disk for a command, and the tree for a schematic. Paths
 * are absolute, with forward slashes.
 */
export interface Files {
  /** Gives a file's text, or `undefined` if there is no such file. */
  read(path: string): string | undefined;
  /** Gives the names of the folders in a folder. */
  folders(path: string): string[];
}

/** A place in a file. The line starts at 1. */
export interface Location {
  readonly file: string;
  readonly line: number;
}

/** Something that was not followed, or was left alone. */
export interface Skip extends Location {
  readonly reason: string;
}

/** Says why an app cannot be read at all, in words for the user. */
export class ReadError extends Error {}

export function isInside(folder: string, path: string): boolean {
  return `${path}/`.startsWith(folder.endsWith('/') ? folder : `${folder}/`);
}

export function byLocation(a: Location, b: Location): number {
  return a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1;
}
