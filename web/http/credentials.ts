import { createHash, timingSafeEqual } from 'node:crypto';
import type { FastifyRequest } from 'fastify';

const sha256 = (text: string): Buffer => createHash('sha256').update(text).digest();

export const sameSecret = (given: string, known: string): boolean => timingSafeEqual(sha256(given), sha256(known));

export const bearerOf = (request: FastifyRequest): string | null =>
  /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1] ?? null;

/** Only a page served to this session can hold it, and it does not give the session away. */
export const csrfTokenOf = (session: string): string => sha256(`csrf:${session}`).toString('base64url');

/** Browsers say where a request comes from. Programs say nothing, and carry nobody else's cookies. */
export const comesFromAnotherSite = (request: FastifyRequest): boolean =>
  ['cross-site', 'same-site'].includes(String(request.headers['sec-fetch-site']));
