import { createServer } from 'node:http';
import sirv from 'sirv';

const folders = { '/demo/': sirv('demo', { dev: true }), '/dist/': sirv('dist', { dev: true }) };

const server = createServer((request, response) => {
  const prefix = Object.keys(folders).find((folder) => request.url.startsWith(folder));
  if (!prefix) return response.writeHead(302, { location: '/demo/' }).end();
  // A sandboxed frame has no origin, so it needs this even for files of the same server.
  response.setHeader('access-control-allow-origin', '*');
  response.setHeader('access-control-expose-headers', 'content-range');
  request.url = request.url.slice(prefix.length - 1);
  folders[prefix](request, response);
});

let port = Number(process.env.PORT ?? 8000);
server.on('error', (error) => {
  if (error.code !== 'EADDRINUSE' || process.env.PORT) throw error;
  server.listen(++port, 'localhost');
});
server.on('listening', () => console.log(`The demo is at http://localhost:${server.address().port}/demo/`));
server.listen(port, 'localhost');
