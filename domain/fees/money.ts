const PLACES = 9;
const ONE = 10n ** BigInt(PLACES);
const MOST_FACTORS = 4;
const UNIT = ONE ** BigInt(MOST_FACTORS);

/** An exact sum, fine enough that a product of decimal figures loses nothing. */
export type Money = bigint;

/** The product of up to four decimal figures, each read to nine places. */
export function productOf(...factors: readonly number[]): Money {
  return factors.reduce((product, factor) => (product * BigInt(digitsOf(factor))) / ONE, UNIT);
}

/** `String` gives the decimal that was written; `toFixed` shows the binary error of a large one. */
function digitsOf(figure: number): string {
  const [whole = '', fraction = ''] = (figure < 1e-6 ? figure.toFixed(PLACES) : String(figure)).split('.');
  return whole + fraction.padEnd(PLACES, '0').slice(0, PLACES);
}

/** Rounded once, to the cent, half up. */
export const toAmount = (money: Money): number => Number((money * 100n + UNIT / 2n) / UNIT) / 100;

export const spellAmount = (amount: number, currency: string): string =>
  `${Number.isInteger(amount) ? amount : amount.toFixed(2)} ${currency}`;
