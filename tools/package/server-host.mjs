// Runs an app's own request handler on a free loopback port, and tells the parent which.

import { createServer } from 'node:http';

const { reqHandler } = await import(process.argv[2]);
const server = createServer(reqHandler);
// On a busy machine, a connection that times out can cross the next request.
server.keepAliveTimeout = 0;
server.listen(0, '127.0.0.1', () => process.send(server.address().port));
process.once('disconnect', () => process.exit());
