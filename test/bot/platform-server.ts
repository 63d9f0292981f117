import { once } from 'node:events';
import { createServer } from 'node:http';

/** A loopback server that answers each call with the JSON that `respond` gives as `[status, body, headers]`. */
export async function startPlatformServer(respond) {
  const server = createServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray()).toString();
    const [status, answer, headers] = await respond(request, body);
    response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(answer));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  return { url: `http://127.0.0.1:${server.address().port}`, close };
}

export const nodesOf = (value) =>
  value && typeof value === 'object' ? [value, ...Object.values(value).flatMap(nodesOf)] : [];

export const wordsOf = (value) =>
  nodesOf(value)
    .flatMap(({ text }) => (typeof text === 'string' ? text : []))
    .join(' ');
