import assert from 'node:assert/strict';
import { commit } from './sources.mjs';

/** Makes the app with `ng new`, and installs the package. Tells whether that worked. */
export function checkInstall(check, app, source) {
  return check('installs', async () => {
    await app.create();
    const output = await app.run(
      'npm',
      'install',
      '--prefer-offline',
      '--foreground-scripts',
      source,
    );
    if (source.endsWith('.tgz')) assert.doesNotMatch(output, /^> rdt-router@/m);
    await app.run('git', 'init');
    await commit(app.cwd);
  });
}

/** Goes from `ng add` to a production build. Tells whether there is a build to try. */
export async function checkSetup(check, app) {
  const changes = async () =>
    (await app.run('git', 'status', '--porcelain')).split('\n').filter(Boolean);

  await check('ng add explains an app that it cannot read, and leaves it alone', async () => {
    const undo = app.edit('src/main.ts', /^[^]*$/, "import('./bootstrap');");
    await assert
      .rejects(
        app.ng('add', 'rdt-router'),
        /set up rdt-router: Bootstrap call not found\.\nNo file/,
      )
      .finally(undo);
    assert.deepEqual(await changes(), []);
  });

  await check('ng add creates the routes file and adds the provider', async () => {
    await app.ng('add', 'rdt-router');
    assert.deepEqual(await changes(), [` M ${app.config}`, '?? src/app/app.routes.def.ts']);
    await commit(app.cwd);
  });

  await check('a second ng add changes nothing', async () => {
    assert.match(await app.ng('add', 'rdt-router'), /already set up/);
    assert.deepEqual(await changes(), []);
  });

  const built = await check('builds for production', async () => {
    app.addPages();
    await app.ng('build', '--configuration', 'production');
  });

  const rejects = (name, file, right, wrong, error) =>
    check(`the compiler rejects ${name}`, async () => {
      const undo = app.edit(`src/app/${file}`, right, wrong);
      const compiling = app.run('npx', '--no', '--', 'ngc', '-p', 'tsconfig.app.json');
      await assert.rejects(compiling, error).finally(undo);
    });
  await rejects(
    'a wrong param in a template',
    'shell.ts',
    'authorId: 3',
    "authorId: 'three'",
    /shell\.ts.*'string' is not assignable to type 'number'/,
  );
  await rejects(
    'a wrong argument after toAngularRoute()',
    'app.routes.ts',
    'setRedirect(AUTHOR)',
    "setRedirect('/authors')",
    /app\.routes\.ts.*'string' is not assignable to .*'RdtRouteLike'/,
  );
  return built;
}
