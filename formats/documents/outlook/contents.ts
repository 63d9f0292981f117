import { decompressRTF } from '@kenjiuno/decompressrtf';
import { decodeText } from '../../tables/sheets/decode.ts';

/** What one of Outlook's containers holds. */
export interface Contents {
  readonly text: string | null;
  readonly html: string | null;
  readonly files: readonly { readonly name: string; readonly bytes: Uint8Array }[];
}

const UNSEEN_GROUP = /^(\*|fonttbl|colortbl|stylesheet|info|pict|object|header|footer)$/;
const CHARACTERS: Readonly<Record<string, string>> = {
  par: '\n',
  line: '\n',
  row: '\n',
  tab: '\t',
  cell: '\t',
  endash: '–',
  '~': ' ',
  '\\': '\\',
  '{': '{',
  '}': '}',
};

/** The words of an RTF text, with its paragraphs and table cells. */
export function textOfRtf(rtf: string): string {
  const page = /\\ansicpg(125\d)/.exec(rtf)?.[1];
  const decode = (bytes: Uint8Array): string =>
    page ? new TextDecoder(`windows-${page}`).decode(bytes, { stream: true }) : decodeText(bytes);
  let [text, depth, hiddenFrom] = ['', 0, 0];
  for (const [token, unicode, hex, word, symbol] of rtf.matchAll(
    /\\u(-?\d+) ?(?:\\'\w\w|\?)?|((?:\\'\w\w)+)|\\([a-z]+)-?\d* ?|\\(.)|[{}]|[^\\{}\r\n]+/gs,
  )) {
    const control = word ?? symbol;
    if (token === '{') depth++;
    else if (token === '}') hiddenFrom = depth-- === hiddenFrom ? 0 : hiddenFrom;
    else if (hiddenFrom) continue;
    else if (control && UNSEEN_GROUP.test(control)) hiddenFrom = depth;
    else if (control) text += Object.hasOwn(CHARACTERS, control) ? CHARACTERS[control] : '';
    else if (hex) text += decode(Buffer.from(hex.replaceAll("\\'", ''), 'hex'));
    else text += unicode ? String.fromCharCode(Number(unicode)) : token;
  }
  return text;
}

/** Outlook often keeps a message's text only in this form. */
export const textOfCompressedRtf = (bytes: Uint8Array): string =>
  textOfRtf(Buffer.from(decompressRTF([...bytes])).toString('latin1'));
