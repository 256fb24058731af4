import { createHash } from 'node:crypto';
import type { App } from '../app';
import { collectMap } from './collect';

/** The page's own code, which the build bundles from the folder `page`. */
export interface PageAssets {
  readonly script: string;
  readonly styles: string;
}

/**
 * Writes the map as one file. Text from the app goes in only as JSON, which the script turns into
 * text nodes, and the page's policy allows no other script and no request.
 */
export function renderMap(apps: readonly App[], folder: string, assets: PageAssets): string {
  const data = JSON.stringify(apps.map((app) => collectMap(app, folder))).replaceAll(
    '<',
    '\\u003c',
  );
  // A browser turns CRLF into LF before it takes the hash.
  const [script, styles] = [assets.script, assets.styles].map((code) => code.replaceAll('\r', ''));
  const hash = (code: string): string =>
    `'sha256-${createHash('sha256').update(code).digest('base64')}'`;
  const policy = `default-src 'none'; script-src ${hash(script)}; style-src ${hash(styles)}`;

  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Routes</title>
<style>${styles}</style>
</head>
<body>
<noscript>The map needs JavaScript.</noscript>
<script type="application/json" id="data">${data}</script>
<script>${script}</script>
</body>
</html>
`;
}
