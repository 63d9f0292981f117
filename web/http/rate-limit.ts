import type { FastifyReply, FastifyRequest } from 'fastify';
import { Refusal } from '../../domain/refusal.ts';
import { MOST_CALLERS_REMEMBERED, RATE_LIMITS, type Rate } from './limits.ts';

/** A token bucket for each caller. It gives the seconds to wait, which is 0 when the call may pass. */
export function tokenBuckets({ burst, perSecond }: Rate): (caller: string, nowMs: number) => number {
  const buckets = new Map<string, { tokens: number; at: number }>();
  return (caller, nowMs) => {
    const last = buckets.get(caller) ?? { tokens: burst, at: nowMs };
    const tokens = Math.min(burst, last.tokens + ((nowMs - last.at) / 1000) * perSecond);
    // Setting anew moves the caller to the end, so the first key is always the one heard from longest ago.
    buckets.delete(caller);
    buckets.set(caller, { tokens: tokens >= 1 ? tokens - 1 : tokens, at: nowMs });
    if (buckets.size > MOST_CALLERS_REMEMBERED) buckets.delete(buckets.keys().next().value ?? caller);
    return tokens >= 1 ? 0 : Math.ceil((1 - tokens) / perSecond);
  };
}

export type RateName = keyof typeof RATE_LIMITS;
export type Throttle = (name: RateName, request: FastifyRequest, reply: FastifyReply) => void;

export function createThrottle(): Throttle {
  const limiters = new Map(Object.entries(RATE_LIMITS).map(([name, rate]) => [name, tokenBuckets(rate)]));
  return (name, request, reply) => {
    const seconds = limiters.get(name)?.(request.ip, performance.now());
    if (!seconds) return;
    reply.header('retry-after', seconds);
    throw new Refusal('too-often', `Too many requests from this address. Try again in ${seconds} s.`);
  };
}
