import { createHash } from 'node:crypto';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { z } from 'zod';
import type { Grant } from './grants.ts';

export interface Tokens {
  /** An access token with life left in it. */
  current(): Promise<string>;
  /** A server refused the token: the next call fetches another. */
  discard(): void;
}

/** Every message of a failed token request begins with this. */
export const NO_TOKEN = 'No OAuth2 token';

const RENEW_AFTER_SHARE_OF_LIFE = 0.8;
const PATIENCE_MS = 20_000;

const granted = z.object({
  access_token: z.string().min(1),
  expires_in: z.coerce.number().catch(600),
  refresh_token: z.string().nullish(),
});
const denied = z.object({ error: z.string(), error_description: z.string().default('') });

export function openTokens(grant: Grant, tokenFile?: string): Tokens {
  let held: { token: string; renewAt: number } | undefined;
  let renewing: Promise<string> | undefined;
  let unkept: string | undefined;
  // A kept token descends from the configured one, and is void once the operator configures another.
  const origin = createHash('sha256')
    .update(grant.refreshToken ?? '')
    .digest('hex');

  async function renew(): Promise<string> {
    // Read each time, since another process of ours may have been given a newer one.
    const kept = grant.refreshToken && tokenFile ? await readKept(tokenFile, origin) : undefined;
    const refreshToken = unkept ?? kept ?? grant.refreshToken;
    const answer = await requestToken(grant.url, { ...grant.form(), refresh_token: refreshToken });
    held = { token: answer.access_token, renewAt: Date.now() + answer.expires_in * 1000 * RENEW_AFTER_SHARE_OF_LIFE };
    if (refreshToken && answer.refresh_token && answer.refresh_token !== refreshToken) {
      unkept = answer.refresh_token;
      if (tokenFile) {
        await keep(tokenFile, { origin, refreshToken: unkept });
        unkept = undefined;
      }
    }
    return answer.access_token;
  }

  return {
    async current() {
      if (held && Date.now() < held.renewAt) return held.token;
      renewing ??= renew().finally(() => {
        renewing = undefined;
      });
      return renewing;
    },
    discard() {
      held = undefined;
    },
  };
}

async function requestToken(url: string, form: Record<string, string | undefined>): Promise<z.infer<typeof granted>> {
  const body = new URLSearchParams();
  for (const [name, value] of Object.entries(form)) if (value) body.set(name, value);
  const failure = (cause: string): Error => new Error(`${NO_TOKEN} from ${new URL(url).host}: ${cause}`);

  const request = { method: 'POST', body, redirect: 'error', signal: AbortSignal.timeout(PATIENCE_MS) } as const;
  const response = await fetch(url, request).catch((error: Error) => {
    throw failure(`it cannot be reached (${error.cause instanceof Error ? error.cause.message : error.message})`);
  });
  const answer: unknown = await response.json().catch(() => undefined);
  const token = granted.safeParse(answer).data;
  if (response.ok && token) return token;
  const refusal = denied.safeParse(answer).data;
  const reason = refusal && `${refusal.error} ${refusal.error_description.split(/[\r\n]/)[0]}`.trim();
  throw failure(reason ?? `it answered ${response.status} without one`);
}

async function readKept(file: string, origin: string): Promise<string | undefined> {
  const kept: unknown = await readFile(file, 'utf8')
    .then(JSON.parse)
    .catch(() => undefined);
  return z.object({ origin: z.literal(origin), refreshToken: z.string() }).safeParse(kept).data?.refreshToken;
}

async function keep(file: string, content: object): Promise<void> {
  const draft = `${file}.${process.pid}`;
  await mkdir(dirname(file), { recursive: true });
  await writeFile(draft, JSON.stringify(content), { mode: 0o600, flush: true });
  await rename(draft, file);
}
