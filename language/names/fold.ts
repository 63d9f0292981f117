import { wordsIn } from '../reading.ts';

// Letters that have no accent to strip, then Cyrillic and Greek as the railways romanise them.
const LATIN = new Map(
  wordsIn(`
    ß:ss đ:d ł:l ø:o æ:ae œ:oe ı:i
    а:a б:b в:v г:g д:d е:e ж:zh з:z и:i к:k л:l м:m н:n о:o п:p р:r с:s т:t у:u ф:f х:h ц:ts ч:ch ш:sh щ:sht
    ъ:a ь:y ю:yu я:ya ы:y э:e ђ:d ј:j љ:lj њ:nj ћ:c џ:dz
    α:a β:v γ:g δ:d ε:e ζ:z η:i θ:th ι:i κ:k λ:l μ:m ν:n ξ:x ο:o π:p ρ:r σ:s ς:s τ:t υ:y φ:f χ:ch ψ:ps ω:o
  `).map((pair) => [pair.slice(0, 1), pair.slice(2)]),
);

/** Lower case Latin without accents. Punctuation and spacing stay. */
export function unaccent(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}\p{Cf}]/gu, '')
    .replace(/\P{ASCII}/gu, (letter) => LATIN.get(letter) ?? letter);
}

/** The words alone, one space apart: `Győr-Rendező` is `gyor rendezo`. */
export const fold = (text: string): string =>
  unaccent(text)
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();

/** Folded, and without spaces: `C07 P021` is `c07p021`. */
export const squash = (text: string): string => fold(text).replaceAll(' ', '');
