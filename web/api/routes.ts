import type { FastifyInstance, FastifyRequest } from 'fastify';
import { operator } from '../../desk/kernel/actor.ts';
import type { Counter } from '../../desk/kernel/operation.ts';
import { Refusal } from '../../domain/refusal.ts';
import { bytesOf, jsonOf, urlOf } from '../http/body.ts';
import { bearerOf, sameSecret } from '../http/credentials.ts';
import { SIZE_LIMITS } from '../http/limits.ts';
import { sendProblem } from '../http/problem.ts';
import type { Throttle } from '../http/rate-limit.ts';
import { fieldsOf } from '../kit/forms/fields.ts';
import { readForm } from '../kit/forms/read.ts';
import type { WebSettings } from '../server.ts';
import { type Endpoint, endpointsOf } from './endpoints.ts';
import { describeApi } from './openapi.ts';

function inputOf(request: FastifyRequest, { method, operation, file }: Endpoint, query: URLSearchParams): object {
  const named = fieldsOf(operation.input).filter(({ key }) =>
    [...query.keys()].some((name) => name.split('.')[0] === key),
  );
  const fromAddress = { ...readForm(named, query, null), ...(request.params as object) };
  if (file)
    return {
      ...fromAddress,
      [file]: { name: query.get('name') ?? 'the file', base64: bytesOf(request).toString('base64') },
    };
  return method === 'POST' ? { ...jsonOf(request), ...fromAddress } : fromAddress;
}

/** However it is spelt and wherever it is put: a caller who wrote this did not mean to act. */
const asksForPreview = ([name, value]: [string, unknown]): boolean =>
  /^(preview|dry[-_]?run)$/i.test(name) && String(value) !== 'false';

async function answer(desk: Counter, endpoint: Endpoint, request: FastifyRequest): Promise<unknown> {
  const { operation } = endpoint;
  const query = urlOf(request).searchParams;
  const input = inputOf(request, endpoint, query);
  const previews = operation.type === 'command' && [...query, ...Object.entries(input)].some(asksForPreview);
  return previews ? desk.preview(operator('api'), operation, input) : desk.run(operator('api'), operation, input);
}

export async function serveApi(app: FastifyInstance, settings: WebSettings & { throttle: Throttle }): Promise<void> {
  const { desk, apiTokens, version, throttle, guardedMounts = [] } = settings;

  app.addHook('onRequest', async (request, reply) => {
    const given = bearerOf(request);
    const known = given !== null && apiTokens.some((token) => sameSecret(given, token));
    throttle(known ? 'api' : 'wrongToken', request, reply);
    if (known) return undefined;
    const message =
      'Send the header "Authorization: Bearer" with the token set in COSS_API_TOKEN. While that is unset, the API is off.';
    return sendProblem(reply.header('www-authenticate', 'Bearer'), {
      status: 401,
      code: 'unauthorized',
      message,
      problems: [],
    });
  });

  const endpoints = endpointsOf(desk.operations);
  for (const endpoint of endpoints) {
    app.route({
      method: endpoint.method,
      url: endpoint.path,
      bodyLimit: SIZE_LIMITS.upload,
      handler: async (request, reply) =>
        reply.type('application/json').send(JSON.stringify((await answer(desk, endpoint, request)) ?? {})),
    });
  }
  app.get('/api/openapi.json', async () => describeApi(endpoints, version));
  for (const path of ['/api', '/api/*']) {
    app.all(path, async (request) => {
      throw new Refusal(
        'not-found',
        `There is no ${request.method} ${urlOf(request).pathname}. GET /api/openapi.json lists the routes.`,
      );
    });
  }
  for (const mount of guardedMounts) await mount(app);
}
