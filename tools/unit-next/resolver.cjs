const { existsSync } = require('node:fs');
const { dirname, join } = require('node:path');

const FOLDER = dirname(require.resolve('../../tmp/angular-next/package.json'));
const ANGULAR_PACKAGE = /^@(?:angular|angular-devkit|schematics|ngrx)\//;

/** Takes a package from the newest Angular's install if it is there, and else from the workspace. */
module.exports = (request, options) => {
  const name = /^(?:@[^/]+\/)?\w[^/:]*/.exec(request)?.[0];
  // What a package imports is found beside it, as Node.js would.
  if (!name || options.basedir.includes('node_modules')) {
    return options.defaultResolver(request, options);
  }
  if (existsSync(join(FOLDER, 'node_modules', name))) {
    return options.defaultResolver(request, { ...options, basedir: FOLDER });
  }
  if (ANGULAR_PACKAGE.test(name)) {
    throw new Error(`${name} would come from the older Angular. Add it in unit-next/install.mjs.`);
  }
  return options.defaultResolver(request, options);
};
