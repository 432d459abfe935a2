/** The Web UI's server. The main thread loads it when the first visitor connects. */
import { readFileSync } from 'node:fs';
import { createServer, type IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import { bundlePath } from '../../engine/runtime/bundles.js';
import { layOut } from '../web/pages/layout.js';
import { findPage } from '../web/pages/pages.js';
import { restRoute } from '../web/rest.js';
import type { Status } from '../web/status.js';

type Reply = readonly [status: number, type: string, body: string];

/** A page of another site may point its own name at this machine; its Host header tells. */
const LOCAL_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i;
const STATIC_TYPES = new Map([
  ['style.css', 'text/css'],
  ['icon.svg', 'image/svg+xml'],
  ['refresh.js', 'text/javascript'],
]);
const NOT_FOUND: Reply = [404, 'text/plain', 'Not found'];
const HEADERS = {
  'Content-Security-Policy': "default-src 'self'; frame-ancestors 'none'",
  'X-Content-Type-Options': 'nosniff',
  'Cache-Control': 'no-store',
};

function answer({ headers, method, url = '/' }: IncomingMessage, status: Status): Reply {
  if (!LOCAL_HOST.test(headers.host ?? '')) {
    return [403, 'text/plain', 'Use localhost as the host.'];
  }
  if (method !== 'GET' && method !== 'HEAD') return [405, 'text/plain', 'Only GET is allowed.'];
  const [path, query] = url.split('?');
  const [first = 'jobs', ...rest] = path.split('/').filter((name) => name !== '');
  const parameters = new URLSearchParams(query);
  const staticType = STATIC_TYPES.get(first);
  if (staticType) return [200, staticType, readFileSync(bundlePath(`static/${first}`), 'utf8')];
  if (first === 'api') {
    const json = rest[0] === 'v1' && restRoute(status, rest.slice(1), parameters.getAll('status'));
    return json ? [200, 'application/json', JSON.stringify(json, null, 2)] : NOT_FOUND;
  }
  // Spark's own links read /jobs/job/?id=3 and /SQL/.
  const section = first.toLowerCase();
  const page = findPage(status, section, parameters.get('id') ?? rest[0]);
  return page ? [200, 'text/html', layOut(page, section, status.appName)] : NOT_FOUND;
}

export function createWebUi(status: Status): (socket: Socket) => void {
  const server = createServer((request, response) => {
    const [code, type, body] = answer(request, status);
    response.writeHead(code, { ...HEADERS, 'Content-Type': `${type}; charset=utf-8` }).end(body);
  });
  return (socket) => server.emit('connection', socket);
}
