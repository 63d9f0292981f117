const KB = 1024;
const MB = 1024 * KB;

/** The largest body that a route takes, in bytes. */
export const SIZE_LIMITS = {
  /** An answer with its comment, or an address to sign in. */
  publicForm: 256 * KB,
  /** Any other route, such as a Slack event or a Teams activity. */
  door: 1 * MB,
  /** A file of 35 MB, the most that Microsoft 365 passes by default, still fits as base64. */
  upload: 48 * MB,
} as const;

/** A caller may make `burst` calls at once, and earns them back at `perSecond`. */
export interface Rate {
  readonly burst: number;
  readonly perSecond: number;
}

/** Counted per network address, in each process. */
export const RATE_LIMITS = {
  /** A script that works through a whole year's dossiers should never notice it. */
  api: { burst: 5000, perSecond: 500 },
  /** Each platform calls from a few addresses, on behalf of all its users. */
  door: { burst: 5000, perSecond: 1000 },
  /** A whole office may share one address. */
  page: { burst: 600, perSecond: 30 },
  /** Each of these may send a mail. */
  signIn: { burst: 20, perSecond: 1 / 30 },
  /** Calls with a wrong token. They do not count against the holder of the right one. */
  wrongToken: { burst: 100, perSecond: 20 },
} as const satisfies Record<string, Rate>;

/** Bounds the limiter's memory when callers keep changing their address. */
export const MOST_CALLERS_REMEMBERED = 20_000;

/** Long enough to upload the largest file on a slow line. */
export const REQUEST_TIMEOUT_MS = 120_000;

export const spellSize = (bytes: number): string => (bytes >= MB ? `${bytes / MB} MB` : `${bytes / KB} kB`);
