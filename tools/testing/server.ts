import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';

/** Serves a folder on loopback, without keeping the process alive, and gives its URL. */
export async function serve(dir: string): Promise<string> {
  const server = createServer((request, response) => {
    const file = join(dir, new URL(request.url ?? '', 'http://localhost').pathname);
    readFile(file).then(
      (content) =>
        response.writeHead(200, { 'content-type': extname(file) === '.html' ? 'text/html' : 'text/javascript' }).end(
          content,
        ),
      () => response.writeHead(file.endsWith('favicon.ico') ? 204 : 404).end(),
    );
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}
