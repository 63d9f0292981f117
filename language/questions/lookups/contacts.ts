import { contactsFor } from '../../../corridors/contacts.ts';
import { CONTACT_DETAILS, type Contact } from '../../../corridors/model.ts';
import {
  type Asking,
  answer,
  clarify,
  countriesOf,
  handoff,
  joinReplies,
  type Lookup,
  listed,
  type Reply,
} from '../asking.ts';
import { mentions } from '../reading/question.ts';

const LABELS = { email: 'e-mail', phone: 'phone', fax: 'fax', address: 'address', web: 'website' } as const;

const officesOf = ({ pack, year, contactCorrections }: Asking, ...roles: Contact['role'][]): Contact[] =>
  roles.flatMap((role) => contactsFor(pack, year, contactCorrections).filter((office) => office.role === role));

function spellOffice(office: Contact): string {
  const details = CONTACT_DETAILS.flatMap((detail) => (office[detail] ? [`${LABELS[detail]} ${office[detail]}`] : []));
  return `${office.name}: ${details.join('; ')}`;
}

function describe({ question }: Asking, offices: readonly Contact[], what: string): Reply {
  const reachable = offices.filter((office) => CONTACT_DETAILS.some((detail) => office[detail]));
  if (!reachable.length) return handoff('unknown', `The corridor's documents give no contact for ${what}.`);
  const text = reachable.map(spellOffice).join('\n');
  const sources = [...new Set(reachable.map(({ source }) => source))];
  const asked = CONTACT_DETAILS.filter((detail) => mentions(question, detail));
  if (!asked.length || asked.some((detail) => reachable.some((office) => office[detail])))
    return answer(text, ...sources);
  const lacking = listed(
    asked.map((detail) => LABELS[detail]),
    'or',
  );
  return { ...handoff('unknown', `I have no office ${lacking} for ${what}, only this.\n${text}`), sources };
}

const ofIms = ({ ims }: Asking, offices: readonly Contact[]): Contact[] =>
  ims.flatMap(({ id }) => offices.filter(({ im }) => im === id));

export const contactsLookup: Lookup = (asking) => {
  const { question, ims, edition } = asking;
  if (ims.length && !mentions(question, 'coss')) {
    return describe(asking, ofIms(asking, officesOf(asking, 'oss', 'im')), listed(ims.map(({ name }) => name)));
  }
  if (!mentions(question, 'coss') && mentions(question, 'all', 'list') && mentions(question, 'oss', 'im', 'national')) {
    const briefly = officesOf(asking, 'oss').map((office) => ({
      ...office,
      fax: undefined,
      address: undefined,
      web: undefined,
    }));
    return describe(asking, briefly, 'the national one-stop shops');
  }
  if (!mentions(question, 'coss') && mentions(question, 'im', 'national', 'given-place')) {
    return clarify(`Whose contact do you need: the one-stop shop of ${countriesOf(edition, 'or')}?`);
  }
  return describe(asking, officesOf(asking, 'coss'), 'the C-OSS');
};

export const officesLookup =
  (role: Contact['role'], title: string): Lookup =>
  (asking, general) => {
    const { question, ims, edition } = asking;
    const offices = officesOf(asking, role);
    if (ims.length) {
      const what = `the ${title} of ${listed(ims.map(({ countryName }) => countryName))}`;
      const reply = describe(asking, ofIms(asking, offices), what);
      return reply.kind === 'answer' ? { ...reply, text: `Here is ${what}.\n${reply.text}` } : reply;
    }
    if (!general.text || mentions(question, 'contact', ...CONTACT_DETAILS)) {
      return clarify(`The ${title} of which country: ${countriesOf(edition, 'or')}?`);
    }
    const known = edition.ims.flatMap(({ id, countryName }) =>
      offices.filter(({ im, address }) => im === id && address).map((office) => ({ ...office, countryName })),
    );
    const names = known.map(({ countryName, name }) => `${countryName}: ${name}`).join('\n');
    return joinReplies(general, answer(names, ...known.map(({ source }) => source)));
  };
