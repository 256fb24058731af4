/** @jest-environment node */

import { readArguments } from './arguments';
import { absolutePath } from './disk';

describe('the arguments', () => {
  it('default to this folder and routes.html', () => {
    expect(readArguments(['map'])).toMatchObject({ folder: absolutePath('.'), out: 'routes.html' });
  });

  it('name a file from the folder, or else from where the command runs', () => {
    const { hints } = readArguments([
      'check',
      __dirname,
      '--entry',
      'bin.ts',
      '--tsconfig=tsconfig.json',
    ])!;
    expect(hints).toEqual({
      entry: absolutePath(`${__dirname}/bin.ts`),
      tsconfig: absolutePath('tsconfig.json'),
    });
  });

  it.each([
    ['', 'Name a command.'],
    ['chek', 'There is no command "chek".'],
    ['check --jsn', "Unknown option '--jsn'."],
    ['check a b', 'Name one folder, not also "b".'],
    ['map --json', 'map has no --json.'],
    ['check no-such-folder', 'There is no folder no-such-folder.'],
  ])('"%s" are refused', (line, message) => {
    expect(() => readArguments(line.split(' ').filter(Boolean))).toThrow(message);
  });
});
