import type { FastifyReply, FastifyRequest } from 'fastify';

export interface Cookie {
  read(request: FastifyRequest): string | null;
  write(reply: FastifyReply, value: string, seconds: number): void;
}

/** The prefix makes browsers refuse the same name from a sibling host. `Lax` lets a link in the digest open signed in. */
export function cookie(name: string, overTls: boolean): Cookie {
  const start = `${overTls ? '__Host-' : ''}${name}=`;
  return {
    read(request) {
      const pair = request.headers.cookie?.split(/; */).find((each) => each.startsWith(start));
      return Buffer.from(pair?.slice(start.length) ?? '', 'base64url').toString() || null;
    },
    write(reply, value, seconds) {
      const flags = `Path=/; Max-Age=${seconds}; HttpOnly; SameSite=Lax${overTls ? '; Secure' : ''}`;
      reply.header('set-cookie', `${start}${Buffer.from(value).toString('base64url')}; ${flags}`);
    },
  };
}
