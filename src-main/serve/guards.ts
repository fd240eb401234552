import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

/** Any port will do, since an SSH tunnel may arrive from another. A name that merely resolves here will not. */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/;

/** Whether the request was meant for this machine, and does not come from another site's page. */
export function isLocal({ headers: { host, origin } }: IncomingMessage): boolean {
  return LOOPBACK_HOST.test(host ?? '') && (origin === undefined || origin === `http://${host}`);
}

export function addressOf(request: IncomingMessage): { pathname: string; token: string } {
  const [pathname, query] = (request.url ?? '').split('?');
  return { pathname, token: new URLSearchParams(query).get('token') ?? '' };
}

export function hasToken(request: IncomingMessage, token: string): boolean {
  const [given, expected] = [Buffer.from(addressOf(request).token), Buffer.from(token)];
  return given.length === expected.length && timingSafeEqual(given, expected);
}
