export type Role = 'staff' | 'regulator' | 'applicant' | 'public' | 'system';
export type Via = 'api' | 'cli' | 'console' | 'page' | 'mail' | 'slack' | 'teams' | 'chat' | 'clock';

/** Who acts, and through which door. It holds ids only, because it goes into the register. */
export interface Actor {
  readonly role: Role;
  readonly via: Via;
  /** Null for the API token, the command line, strangers and the desk itself. */
  readonly contact: number | null;
  /** The applicant's code, when the role is `applicant`. */
  readonly applicant: string | null;
}

export const SYSTEM: Actor = { role: 'system', via: 'clock', contact: null, applicant: null };

/** Staff who are known by a token or by access to the machine, not by name. */
export const operator = (via: Via): Actor => ({ role: 'staff', via, contact: null, applicant: null });
export const stranger = (via: Via): Actor => ({ role: 'public', via, contact: null, applicant: null });

export function actorOf(contact: { id: number; role: string; organisation: string }, via: Via): Actor {
  const { id, role, organisation } = contact;
  if (role === 'applicant') return { role, via, contact: id, applicant: organisation };
  return { role: role === 'staff' || role === 'regulator' ? role : 'public', via, contact: id, applicant: null };
}
