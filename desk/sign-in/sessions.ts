import { z } from 'zod';
import { sha256 } from '../../store/queries/register.ts';
import { type Actor, actorOf } from '../kernel/actor.ts';
import { query } from '../kernel/operation.ts';

export const showSession = query({
  name: 'session.show',
  title: 'Who is signed in',
  summary: 'The holder of a session, while it lasts and they are still a contact.',
  roles: ['public'],
  input: z.object({ token: z.string() }),
  async run({ db }, { token }): Promise<{ actor: Actor; email: string } | null> {
    const contact = await db
      .selectFrom('links')
      .innerJoin('contacts', 'contacts.id', 'links.contact')
      .selectAll('contacts')
      .where('hash', '=', sha256(token))
      .where('purpose', '=', 'session')
      .where('expiresAt', '>', new Date().toISOString())
      .where('active', '=', true)
      .executeTakeFirst();
    return contact
      ? { actor: actorOf(contact, contact.role === 'applicant' ? 'page' : 'console'), email: contact.email }
      : null;
  },
});
