import Fastify, { type FastifyBaseLogger, type FastifyInstance, LogController } from 'fastify';
import type { Counter } from '../desk/kernel/operation.ts';
import { serveApi } from './api/routes.ts';
import { takeBodiesRaw } from './http/body.ts';
import { safetyHeaders } from './http/headers.ts';
import { REQUEST_TIMEOUT_MS, SIZE_LIMITS } from './http/limits.ts';
import { sendProblem, toFailure } from './http/problem.ts';
import { createThrottle } from './http/rate-limit.ts';
import type { Page } from './kit/page.ts';
import { PAGES } from './pages.ts';
import { servePages } from './site/routes.ts';

/** Adds another door's routes. Their `request.body` is the raw bytes, and a thrown `Refusal` becomes a problem body. */
export type Mount = (app: FastifyInstance) => void | Promise<void>;

export interface WebSettings {
  readonly desk: Counter;
  readonly publicUrl: string;
  /** Any of these opens `/api`. With none, it is off. */
  readonly apiTokens: readonly string[];
  readonly version: string;
  /** The proxies that may say who the caller is. */
  readonly trustProxy?: readonly string[];
  readonly log?: FastifyBaseLogger;
  /** Beside the console's own. */
  readonly pages?: readonly Page[];
  readonly mounts?: readonly Mount[];
  /** Like `mounts`, but behind the API's token. */
  readonly guardedMounts?: readonly Mount[];
}

export function buildWeb(settings: WebSettings): FastifyInstance {
  const { desk, publicUrl, log, trustProxy = ['loopback'], pages = [], mounts = [] } = settings;
  const app = Fastify({
    ...(log && { loggerInstance: log }),
    // Addresses can hold a token.
    logController: new LogController({ disableRequestLogging: true }),
    trustProxy: [...trustProxy],
    bodyLimit: SIZE_LIMITS.door,
    requestTimeout: REQUEST_TIMEOUT_MS,
    routerOptions: { maxParamLength: 1000, ignoreTrailingSlash: true },
    frameworkErrors: (error, request, reply) => sendProblem(reply, toFailure(error, request)),
  });
  const overTls = publicUrl.startsWith('https:');
  const headers = safetyHeaders(overTls);
  const throttle = createThrottle();

  takeBodiesRaw(app);
  app.addHook('onRequest', async (request, reply) => {
    reply.headers(headers);
    // Fastify would refuse a misspelt type, though only forms and JSON are told apart by it.
    if (
      !/^(multipart\/form-data;|application\/(json|x-www-form-urlencoded)(;|$))/i.test(
        request.headers['content-type'] ?? '',
      )
    ) {
      delete request.headers['content-type'];
    }
  });
  app.setErrorHandler((error, request, reply) => sendProblem(reply, toFailure(error, request)));

  app.register(async (doors) => {
    doors.addHook('onRequest', async (request, reply) => throttle('door', request, reply));
    for (const mount of mounts) await mount(doors);
  });
  app.register((api) => serveApi(api, { ...settings, throttle }));
  app.register(async (site) => servePages(site, { desk, pages: [...PAGES, ...pages], overTls, throttle }));
  return app;
}
