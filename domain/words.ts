/**
 * A person's words, as the register holds them: a salted digest. The text and the salt live in a row
 * that can be erased, and the chain still verifies afterwards.
 */
export type WordsRef = string;
