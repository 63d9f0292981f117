/** Every limit on inbound mail. Past any of them a message is refused unread, and staff see why. */
export const MAIL_LIMITS = {
  /** Microsoft 365 sends 35 MB by default and Gmail 25 MB; base64 adds a third. */
  bytes: 50 * 1024 * 1024,
  /** A long thread with a logo in every signature has under a hundred. */
  parts: 500,
  /** A signed reply with pictures and attachments nests five deep. */
  nesting: 30,
  /** Exchange stops at 256 kB for one message's headers; this counts those of all its parts. */
  headerBytes: 1024 * 1024,
  /** The largest message has about 700,000 lines of base64. Parsing takes its time by the line. */
  lines: 1_000_000,
  /** Characters of HTML or text. Some programs embed pictures in the HTML itself. */
  bodyLength: 10_000_000,
  /** Characters that a person would see, quotes included: some 150 pages. */
  textLength: 500_000,
  /** Each reply in a thread nests the HTML a few levels deeper. */
  htmlNesting: 500,
} as const;
