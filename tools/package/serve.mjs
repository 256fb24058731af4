import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { environment } from './shell.mjs';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

/** Serves a built app on loopback. `errors` gives what the server has logged as errors. */
export function serve(app) {
  return app.standalone ? serveRendered(app) : serveStatic(app);
}

async function serveStatic(app) {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://127.0.0.1');
    const name = extname(pathname) ? pathname : '/index.html';
    const file = app.path(`dist/${app.name}/browser${name}`);
    if (!existsSync(file)) return response.writeHead(404).end();
    response.writeHead(200, { 'Content-Type': TYPES[extname(name)] ?? 'image/x-icon' });
    response.end(readFileSync(file));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { origin: `http://127.0.0.1:${server.address().port}`, close: () => server.close() };
}

async function serveRendered(app) {
  const host = fileURLToPath(new URL('server-host.mjs', import.meta.url));
  const entry = pathToFileURL(app.path(`dist/${app.name}/server/server.mjs`));
  const server = spawn('node', [host, entry.href], {
    env: { ...environment(app.bin), NG_ALLOWED_HOSTS: '127.0.0.1' },
    stdio: ['ignore', 'inherit', 'pipe', 'ipc'],
  });
  let errors = '';
  server.stderr.on('data', (text) => (errors += text));
  const port = await new Promise((resolve, reject) => {
    server.once('message', resolve);
    server.once('close', () => reject(new Error(`The server has stopped.\n${errors}`)));
  });
  return { origin: `http://127.0.0.1:${port}`, errors: () => errors, close: () => server.kill() };
}
