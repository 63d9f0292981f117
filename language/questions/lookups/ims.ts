import type { ByIm } from '../../../corridors/model.ts';
import { type Asking, answer, imAndCountry, joinReplies, type Lookup, listed, type Reply } from '../asking.ts';

export const imsLookup: Lookup = ({ pack, edition, question }) => {
  const no = question.abroad ? `No, ${question.abroad} is not part of this corridor. ` : '';
  const all = listed(edition.ims.map(imAndCountry));
  const [source = pack.name] = Object.values(edition.policySources);
  return answer(
    `${no}The infrastructure managers of the ${pack.name} corridor are ${all}.`,
    edition.nomination?.source ?? source,
  );
};

/** A line for each IM that was asked about, or for all of them. */
function byIm<Value>({ edition, ims }: Asking, table: ByIm<Value> | undefined, spell: (value: Value) => string): Reply {
  const lines = (ims.length ? ims : edition.ims).flatMap((im) => {
    const value = table?.ims[im.id];
    return value ? [`${imAndCountry(im)}: ${spell(value)}.`] : [];
  });
  return table ? answer(lines.join('\n'), table.source) : answer('');
}

export const nominationLookup: Lookup = (asking, general) => {
  const limits = byIm(asking, asking.edition.nomination, ({ daysBefore, note }) => {
    const limit =
      daysBefore === null ? 'at the same time as the path request' : `${daysBefore} days before the train run`;
    return note ? `${limit}, or ${note}` : limit;
  });
  if (!limits.text) return general;
  const national = {
    ...limits,
    text: `For feeder and outflow paths the national limit for naming the RU applies.\n${limits.text}`,
  };
  return asking.ims.length ? joinReplies(national, general) : joinReplies(general, national);
};

export const invoicingLookup: Lookup = (asking, general) =>
  asking.ims.length ? joinReplies(byIm(asking, asking.edition.invoicing, String), general) : general;
