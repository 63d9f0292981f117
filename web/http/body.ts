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

export interface Upload {
  readonly name: string;
  readonly bytes: Buffer;
}

export interface Submission {
  readonly fields: URLSearchParams;
  readonly files: ReadonlyMap<string, Upload>;
}

export async function submissionOf(request: FastifyRequest): Promise<Submission> {
  const type = request.headers['content-type'] ?? '';
  const files = new Map<string, Upload>();
  if (!/^multipart\//i.test(type)) return { fields: new URLSearchParams(bytesOf(request).toString()), files };

  const parts = await new Response(bytesOf(request), { headers: { 'content-type': type } }).formData().catch(() => {
    throw new Refusal('invalid-input', 'The form arrived damaged. Please send it again.');
  });
  const fields = new URLSearchParams();
  for (const [name, part] of parts) {
    if (typeof part === 'string') fields.append(name, part);
    else if (part.name) files.set(name, { name: part.name, bytes: Buffer.from(await part.arrayBuffer()) });
  }
  return { fields, files };
}
