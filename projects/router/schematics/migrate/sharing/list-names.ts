import { posix } from 'node:path';
import * as ts from 'typescript';
import { forEachNode } from '../../../cli/source/syntax';
import { camelCase, freeName, wordsOf } from '../editing/code';
import type { SharedList } from './shared-lists';

/** What is written for a shared list. The examples are for `issue-comments.routes.ts`. */
export interface ListNames {
  /** `issue-comments.routes.def.ts` */
  readonly file: string;
  /** `ISSUE_COMMENTS` */
  readonly stem: string;
  /** `declareIssueComments` */
  readonly declarer: string;
  /** `IssueCommentsRoutes` */
  readonly type: string;
  /** `ISSUE_COMMENTS_ROUTES` */
  readonly token: string;
  /** `issueComments` */
  readonly parameter: string;
}

const SAYS_NOTHING = /^(?:ROUTES?|ROUTING|MODULE|INDEX|LIB|SRC|APP|TS)$/;

/** `isTaken` is asked of the file's path and of the token. */
export function nameList({ holder }: SharedList, isTaken: (name: string) => boolean): ListNames {
  const source = holder.getSourceFile();
  const own = ts.isExportAssignment(holder) ? '' : holder.name.getText();
  const sources = [own, ...source.fileName.split('/').reverse()];
  const words = sources
    .map((text) => wordsOf(text).filter((word) => !SAYS_NOTHING.test(word)))
    .find(([first]) => /^[A-Z]/.test(first ?? '')) ?? ['SHARED'];

  const fileOf = (stem: string): string =>
    posix.join(source.fileName, `../${stem.toLowerCase().replaceAll('_', '-')}.routes.def.ts`);
  const isUsed = (stem: string): boolean => isTaken(fileOf(stem)) || isTaken(`${stem}_ROUTES`);
  const plain = words.join('_');
  const stem = isUsed(plain) ? freeName(`SHARED_${plain}`, isUsed) : plain;
  const type = camelCase(stem).replace(/^./, (letter) => letter.toUpperCase());

  const inFile = new Set<string>();
  forEachNode(source, (node) => ts.isIdentifier(node) && inFile.add(node.text));
  const isFree = (name: string): boolean => !inFile.has(name) && !isKeyword(name);
  return {
    file: fileOf(stem),
    stem,
    declarer: `declare${type}`,
    type: `${type}Routes`,
    token: `${stem}_ROUTES`,
    parameter: [camelCase(stem)].find(isFree) ?? freeName('declared', (name) => !isFree(name)),
  };
}

/** The names that would suit a list's set below a route, the best first: `ISSUE_COMMENTS`. */
export function setNames(mount: string, { stem }: ListNames): string[] {
  const isSaid = stem.split('_').some((word) => mount.includes(word.replace(/S$/, '')));
  return [...(isSaid ? [] : [stem]), 'ROUTES', 'PAGES'].map((end) => `${mount}_${end}`);
}

function isKeyword(name: string): boolean {
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, true, undefined, name);
  return scanner.scan() !== ts.SyntaxKind.Identifier;
}
