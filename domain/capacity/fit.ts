import type { PathRequest } from './request.ts';
import type { Section } from './section.ts';

export type Train = Pick<PathRequest, 'lengthM' | 'weightT' | 'speedKmh'>;

/** A PaP caps a train's length and weight, and sets a floor to its speed. */
export const PARAMETERS = [
  { field: 'lengthM', limit: 'maxLengthM', name: 'length', unit: 'm', bound: 'at most' },
  { field: 'weightT', limit: 'maxWeightT', name: 'weight', unit: 't', bound: 'at most' },
  { field: 'speedKmh', limit: 'minSpeedKmh', name: 'speed', unit: 'km/h', bound: 'at least' },
] as const;
export type Parameter = (typeof PARAMETERS)[number];

export const goesBeyond = ({ bound }: Parameter, value: number, limit: number): boolean =>
  bound === 'at most' ? value > limit : value < limit;

/** The limit that binds over all the sections, and the first section that sets it. Null if none states one. */
export function tightest(parameter: Parameter, sections: readonly Section[]): { limit: number; at: Section } | null {
  let found: { limit: number; at: Section } | null = null;
  for (const at of sections) {
    const limit = at[parameter.limit];
    if (limit !== null && (!found || goesBeyond(parameter, found.limit, limit))) found = { limit, at };
  }
  return found;
}

/** What is not known of the train or of the PaP does not stand in the way. */
export const fitsTrain = (sections: readonly Section[], train: Train): boolean =>
  PARAMETERS.every((parameter) => {
    const [value, found] = [train[parameter.field], tightest(parameter, sections)];
    return value === null || !found || !goesBeyond(parameter, value, found.limit);
  });
