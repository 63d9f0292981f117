/** No script runs on any page, and nothing is loaded from another site. */
const CONTENT_POLICY = [
  "default-src 'none'",
  "style-src 'self'",
  "img-src 'self' data:",
  "form-action 'self'",
  "frame-ancestors 'none'",
  "base-uri 'none'",
].join('; ');

export const safetyHeaders = (overTls: boolean): Record<string, string> => ({
  'content-security-policy': CONTENT_POLICY,
  'x-content-type-options': 'nosniff',
  // Some of our addresses hold a token.
  'referrer-policy': 'same-origin',
  'cross-origin-opener-policy': 'same-origin',
  'x-robots-tag': 'noindex',
  'cache-control': 'no-store',
  ...(overTls && { 'strict-transport-security': 'max-age=31536000' }),
});

/** RFC 6266: a plain name for old programs, and the true one percent-encoded. */
export function contentDisposition(filename: string, inline: boolean): string {
  const encoded = [...Buffer.from(filename)].map((byte) => `%${byte.toString(16).padStart(2, '0')}`).join('');
  return `${inline ? 'inline' : 'attachment'}; filename="${filename.replace(/[^\w. -]/g, '_')}"; filename*=UTF-8''${encoded}`;
}
