import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';

const ASSET_TYPES: Record<string, string> = {
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

/** Serves single-page apps on a free loopback port. The first base path that fits takes a URL. */
export async function serveApps(folders: Record<string, string>) {
  const server = createServer(async (request, response) => {
    try {
      // `URL` has resolved every `..`, and nothing is decoded afterwards.
      const { pathname } = new URL(request.url!, 'http://localhost');
      const base = Object.keys(folders).find((path) => pathname.startsWith(path))!;
      const type = ASSET_TYPES[extname(pathname)];
      const body = await readFile(
        join(folders[base], type ? pathname.slice(base.length) : 'index.html'),
      );
      response.writeHead(200, { 'content-type': type ?? 'text/html' }).end(body);
    } catch {
      response.writeHead(404).end();
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => void server.close().closeAllConnections(),
  };
}
