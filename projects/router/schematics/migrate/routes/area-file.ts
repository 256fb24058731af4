import { posix } from 'node:path';
import type { AppRoute } from '../../../cli/routes/route';
import { isInside } from '../../../cli/source/files';
import type { Workshop } from '../workshop';

/**
 * Chooses the file that declares a route at the top and those below it. It lies beside the file
 * that has the area's routes: `admin.routes.def.ts` for `admin-routing.module.ts`.
 */
export function areaFile(
  workshop: Workshop,
  rootFile: string,
  [top, ...below]: readonly AppRoute[],
): string {
  const files = [top, ...below].map((route) => route.location.file);
  // A library must not import from the app, so it declares its routes itself.
  const inLibrary = files.find((file) => !workshop.isInApp(file));
  if (inLibrary) return beside(inLibrary);

  const others = files.filter((file) => posix.dirname(file) !== posix.dirname(rootFile));
  // An area with no path below its own is not worth a file.
  if (!others.length || !below.some((route) => route.parts?.length)) return rootFile;

  const own = others[0] === files[0] ? [others[0]] : others;
  let folder = posix.dirname(own[0]);
  while (!own.every((file) => isInside(folder, file))) folder = posix.dirname(folder);
  const main = own.find((file) => posix.dirname(file) === folder);
  return beside(main ?? posix.join(folder, `${posix.basename(folder)}.ts`));
}

function beside(file: string): string {
  return file
    .replace(/(?:[.-](?:routes?|routing|module))*\.ts$/, '.routes.def.ts')
    .replace('/routes.routes.', '/routes.');
}
