import type { FastifyInstance, FastifyRequest } from 'fastify';
import { Refusal } from '../../domain/refusal.ts';

/** Every body arrives as its bytes: signatures are made over them, and an import may come under any content type. */
export function takeBodiesRaw(app: FastifyInstance): void {
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, done) => done(null, body));
}

export const bytesOf = (request: FastifyRequest): Buffer =>
  Buffer.isBuffer(request.body) ? request.body : Buffer.alloc(0);

export function jsonOf(request: FastifyRequest): Record<string, unknown> {
  let value: unknown;
  try {
    value = JSON.parse(new TextDecoder().decode(bytesOf(request)).trim() || '{}');
  } catch (error) {
    throw new Refusal('invalid-input', `The body is not JSON: ${(error as Error).message}.`);
  }
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return value as Record<string, unknown>;
  throw new Refusal('invalid-input', 'The body must be a JSON object.');
}

/** A posted form. A file becomes the two fields `x.name` and `x.base64`, as the desk takes it. */
export async function formOf(request: FastifyRequest): Promise<URLSearchParams> {
  const type = request.headers['content-type'] ?? '';
  if (!/^multipart\//i.test(type)) return new URLSearchParams(bytesOf(request).toString());

  const parts = await new Response(bytesOf(request), { headers: { 'content-type': type } }).formData().catch(() => {
    throw new Refusal('invalid-input', 'The form arrived damaged. Please send it again.');
  });
  const form = new URLSearchParams();
  for (const [name, part] of parts) {
    if (typeof part === 'string') form.append(name, part);
    else if (part.name) {
      form.set(`${name}.name`, part.name);
      form.set(`${name}.base64`, Buffer.from(await part.arrayBuffer()).toString('base64'));
    }
  }
  return form;
}

/** The host is a stand-in: only the path and the query are ever read. */
export const urlOf = (request: FastifyRequest): URL =>
  new URL(`http://localhost${request.url.replace(/^(?!\/)/, '/')}`);
