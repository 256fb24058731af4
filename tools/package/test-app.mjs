import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readJson, run } from './shell.mjs';

/** An app as `ng new` makes it: standalone and server-rendered, or on NgModules and zone.js. */
export class TestApp {
  constructor({ folder, angular, bin, standalone }) {
    this.name = `${standalone ? 'standalone' : 'ng-module'}-${angular.major}`;
    this.cwd = join(folder, this.name);
    this.config = `src/app/${standalone ? 'app.config.ts' : 'app-module.ts'}`;
    Object.assign(this, { folder, angular, bin, standalone });
  }

  run(command, ...args) {
    return run(command, args, this);
  }

  ng(...args) {
    return this.run('node', 'node_modules/@angular/cli/bin/ng.js', ...args);
  }

  async create() {
    const kind = this.standalone ? ['--ssr'] : ['--no-standalone', '--no-zoneless'];
    const flags = [...kind, '--defaults', '--minimal', '--skip-install', '--skip-git'];
    await run('ng', ['new', this.name, ...flags], { cwd: this.folder, bin: this.bin });
    const { framework, tools } = this.angular;
    this.edit('package.json', /"@angular\/([\w-]+)": ".*"/g, (_, name) => {
      return `"@angular/${name}": "${/^(cli|build|ssr)$/.test(name) ? tools : framework}"`;
    });
    await this.run('npm', 'install', '--prefer-offline');
    assert.equal(readJson(this.path('node_modules/@angular/core/package.json')).version, framework);
  }

  /** Adds the pages, on top of what `ng add` has written. */
  addPages() {
    this.#addShell('app');
    this.#import('src/app/app.routes.def.ts', 'catalogue', 'catalogue.def');
    this.edit('src/app/app.routes.def.ts', '[HOME]', '[HOME, ...catalogue]');
    if (!this.standalone) return;
    this.#copy('standalone');
    this.#import(this.config, 'features', 'features');
    this.edit(this.config, 'withUrlRepair())', 'withUrlRepair(), ...features)');
    this.#import('src/app/app.routes.def.ts', 'SHOP', 'shop.def');
    this.edit('src/app/app.routes.def.ts', '[HOME,', '[HOME, SHOP,');
    this.#import('src/app/app.routes.ts', 'shop', 'shop.routes');
    this.edit('src/app/app.routes.ts', 'Routes = [', 'Routes = [shop,');
    writeFileSync(this.path('public/items.json'), '["Kettle", "Teapot"]');
  }

  /** Adds pages that know nothing of the library, on top of what `ng new` has written. */
  addPlainPages() {
    this.#addShell('plain-app');
    if (!this.standalone) return;
    cpSync(new URL('standalone/app.ts', import.meta.url), this.path('src/app/app.ts'));
    this.edit('src/app/app.routes.server.ts', 'RenderMode.Prerender', 'RenderMode.Server');
  }

  #addShell(folder) {
    this.#copy(folder);
    if (this.standalone) return;
    this.#import('src/app/app-routing-module.ts', 'routes', 'app.routes');
    this.edit('src/app/app-routing-module.ts', 'const routes: Routes = [];', '');
    this.#import(this.config, 'Shell', 'shell');
    this.edit(this.config, 'imports: [', 'imports: [Shell,');
    this.edit('src/app/app.ts', /template: `[^`]*`/, "template: '<app-shell />'");
  }

  #copy(folder) {
    cpSync(new URL(folder, import.meta.url), this.path('src/app'), { recursive: true });
  }

  #import(file, name, from) {
    this.edit(file, /^/, `import { ${name} } from './${from}';\n`);
  }

  path(file) {
    return join(this.cwd, file);
  }

  /** Replaces text in a file, and gives a function that undoes it. */
  edit(file, pattern, replacement) {
    const before = readFileSync(this.path(file), 'utf8');
    const found = typeof pattern === 'string' ? before.includes(pattern) : before.match(pattern);
    assert.ok(found, `${file} does not hold ${pattern}.`);
    writeFileSync(this.path(file), before.replace(pattern, replacement));
    return () => writeFileSync(this.path(file), before);
  }
}
