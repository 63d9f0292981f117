import type { FastifyReply } from 'fastify';
import { contentDisposition } from '../http/headers.ts';
import type { Download } from '../kit/page.ts';

/** Files come from outside, so only kinds that can hold no page of their own are ever shown in place. */
const SAFE_IN_PLACE = /^(image\/(png|jpeg|gif|webp)|application\/pdf|text\/calendar(; charset=utf-8)?)$/;
const SAFE_TO_NAME = /^(text\/csv|application\/(json|vnd\.[\w.-]+))(; ?charset=utf-8)?$/;

export function sendDownload(
  reply: FastifyReply,
  { filename, contentType, bytes, inline = false }: Download,
): FastifyReply {
  const harmless = SAFE_IN_PLACE.test(contentType);
  return reply
    .header('content-disposition', contentDisposition(filename, inline && harmless))
    .type(harmless || SAFE_TO_NAME.test(contentType) ? contentType : 'application/octet-stream')
    .send(Buffer.from(bytes));
}
