/** @jest-environment node */

import { SchematicTestRunner, type UnitTestTree } from '@angular-devkit/schematics/testing';
import { join } from 'node:path';

// The runner imports a terminal spinner, an ES module that Jest cannot load and nothing here shows.
jest.mock('ora', () => ({}));

const runner = new SchematicTestRunner('rdt-router', join(__dirname, '../collection.json'));
const APP = '/projects/shop/src/app';
const CONFIG = `${APP}/app.config.ts`;
const MODULE = `${APP}/app-module.ts`;
const ROUTES = `${APP}/app.routes.def.ts`;

const generate = (schematic: string, options: object, tree?: UnitTestTree) =>
  runner.runExternalSchematic('@schematics/angular', schematic, options, tree);
const workspace = () =>
  generate('workspace', { name: 'workspace', version: '21.2.0', newProjectRoot: 'projects' });
const app = async (options = {}) =>
  generate('application', { name: 'shop', ...options }, await workspace());
const ngAdd = (tree: UnitTestTree, options = {}) => runner.runSchematic('ng-add', options, tree);
const contents = (tree: UnitTestTree) =>
  Object.fromEntries(tree.files.map((path) => [path, tree.readContent(path)]));

async function changedBy(tree: UnitTestTree, options = {}) {
  const before = contents(tree);
  const after = contents(await ngAdd(tree, options));
  return Object.keys({ ...before, ...after })
    .filter((path) => before[path] !== after[path])
    .sort();
}

async function expectRefusal(tree: UnitTestTree, reason: string, options = {}) {
  const before = contents(tree);
  const { message } = await ngAdd(tree, options).then(
    () => new Error('It succeeded.'),
    (error: Error) => error,
  );
  expect(message).toContain(reason);
  expect(message).toMatch(/No file was changed.*provideRdtRouter\(allRoutes\)/);
  expect(contents(tree)).toEqual(before);
}

describe('ng add', () => {
  describe.each([
    ['a standalone app', {}, CONFIG],
    ['an app without routing', { routing: false }, CONFIG],
    ['a server-rendered app', { ssr: true }, CONFIG],
    ['an NgModule app', { standalone: false }, MODULE],
  ])('in %s', (_, options, config) => {
    it('creates the routes file and provides its routes', async () => {
      const tree = await ngAdd(await app(options));

      expect(tree.readText(ROUTES)).toContain('export const HOME = new RdtRouteBuilder()');
      expect(tree.readText(ROUTES)).toContain('export const allRoutes = [HOME];');
      expect(tree.readText(config)).toContain(
        "import { provideRdtRouter, withUrlRepair } from 'rdt-router';",
      );
      expect(tree.readText(config)).toContain("import { allRoutes } from './app.routes.def';");
      expect(tree.readText(config)).toMatch(
        /providers: \[\s*provideBrowserGlobalErrorListeners\(\)[^\]]*provideRdtRouter\(allRoutes, withUrlRepair\(\)\)/,
      );
    });

    it('touches no other file, and none on a second run', async () => {
      expect(await changedBy(await app(options))).toEqual([config, ROUTES].sort());
      expect(await changedBy(await ngAdd(await app(options)))).toEqual([]);
    });
  });

  it('puts the routes file beside a config that is written in main.ts', async () => {
    const tree = await app();
    tree.overwrite(
      '/projects/shop/src/main.ts',
      `import { bootstrapApplication } from '@angular/platform-browser';
       import { App } from './app/app';
       bootstrapApplication(App);`,
    );
    expect(await changedBy(tree)).toEqual([
      '/projects/shop/src/app.routes.def.ts',
      '/projects/shop/src/main.ts',
    ]);
  });

  it('adds to a list that extends another config', async () => {
    const tree = await app();
    tree.overwrite(CONFIG, 'export const appConfig = { ...base, providers: [...base.providers] };');
    expect((await ngAdd(tree)).readText(CONFIG)).toContain(
      '[...base.providers, provideRdtRouter(allRoutes, withUrlRepair())]',
    );
  });

  it('avoids a name that the config already uses', async () => {
    const tree = await app();
    tree.overwrite(CONFIG, 'const allRoutes = []; export const appConfig = { providers: [] };');
    expect((await ngAdd(tree)).readText(CONFIG)).toContain('provideRdtRouter(allRoutes_alias,');
  });

  it('keeps a routes file that is already there', async () => {
    const tree = await app();
    tree.create(ROUTES, 'export const allRoutes = [];');
    expect(await changedBy(tree)).toEqual([CONFIG]);
  });

  it('leaves an app alone that provides its routes elsewhere', async () => {
    const tree = await app();
    tree.create(`${APP}/providers.ts`, "import { RDT_ROUTES_PROVIDER as R } from 'rdt-router';");
    expect(await changedBy(tree)).toEqual([]);
  });

  it('takes neither a test nor a comment for the provider', async () => {
    const tree = await app();
    tree.create(`${APP}/nav.spec.ts`, "import { provideRdtRouter } from 'rdt-router';");
    tree.create(`${APP}/nav.ts`, "// import { provideRdtRouter } from 'rdt-router';");
    expect(await changedBy(tree)).toEqual([CONFIG, ROUTES]);
  });

  it('asks which of several applications is meant', async () => {
    const tree = await generate('application', { name: 'blog' }, await app());
    await expectRefusal(tree, 'Pass --project with one of: shop, blog');
    expect(await changedBy(tree, { project: 'shop' })).toEqual([CONFIG, ROUTES]);
  });

  describe('refuses, and changes nothing, given', () => {
    it('a library', async () => {
      const tree = await generate('library', { name: 'ui' }, await app());
      await expectRefusal(tree, '"ui" is not an application', { project: 'ui' });
    });

    it('no application', async () => {
      await expectRefusal(await workspace(), 'The workspace has no application');
    });

    it('a main file that bootstraps elsewhere', async () => {
      const tree = await app();
      tree.overwrite('/projects/shop/src/main.ts', "import('./bootstrap');");
      await expectRefusal(tree, 'Bootstrap call not found');
    });

    it.each([
      ['createConfig()', 'Cannot statically analyze'],
      ['{ providers }', 'not a list'],
      ['{ providers: shared }', 'not a list'],
      ['{ ...base }', 'not a list'],
      ['{ providers: [one], ...base }', 'not a list'],
    ])('the config %s', async (config, reason) => {
      const tree = await app();
      tree.overwrite(CONFIG, `export const appConfig = ${config};`);
      await expectRefusal(tree, reason);
    });

    it('a root module whose providers are a variable', async () => {
      const tree = await app({ standalone: false });
      tree.overwrite(MODULE, tree.readText(MODULE).replace(/providers: \[[^\]]*]/, 'providers: P'));
      await expectRefusal(tree, 'not a list');
    });

    it('a routes file without allRoutes', async () => {
      const tree = await app();
      tree.create(ROUTES, 'const allRoutes = [];');
      await expectRefusal(tree, 'does not export allRoutes');
    });
  });
});
