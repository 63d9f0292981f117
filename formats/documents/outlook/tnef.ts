/** `winmail.dat`, after Microsoft's [MS-OXTNEF]. */
import { decodeText } from '../../tables/sheets/decode.ts';
import { type Contents, textOfCompressedRtf } from './contents.ts';

const ATTRIBUTE = { body: 0x800c, data: 0x800f, title: 0x8010, nextFile: 0x9002, ofMessage: 0x9003, ofFile: 0x9005 };
const PROPERTY = { body: 0x1000, rtf: 0x1009, html: 0x1013, data: 0x3701, longName: 0x3707 };
const [OBJECT, ANSI, UNICODE, BINARY, MANY] = [0x0d, 0x1e, 0x1f, 0x102, 0x1000];
const WIDE_TYPES: Readonly<Record<number, number>> = { 5: 8, 6: 8, 7: 8, 20: 8, 64: 8, 72: 16 };
const GUID_BYTES = 16;

const textOf = (bytes: Buffer): string =>
  decodeText(bytes.subarray(0, bytes.includes(0) ? bytes.indexOf(0) : undefined));

/** The first value of each property; text is turned into UTF-8. */
function propertiesIn(block: Buffer): Map<number, Buffer> {
  const properties = new Map<number, Buffer>();
  let at = 0;
  const take = (length: number): Buffer => {
    const start = at;
    at += Math.ceil(length / 4) * 4;
    if (start + length > block.length) throw new RangeError('A property runs past its block.');
    return block.subarray(start, start + length);
  };
  const number = (): number => take(4).readUInt32LE();
  for (let count = number(); count > 0; count--) {
    const tag = take(4);
    const [flagged, id] = [tag.readUInt16LE(0), tag.readUInt16LE(2)];
    const type = flagged & ~MANY;
    if (id >= 0x8000) {
      take(GUID_BYTES);
      take(number() ? number() : 4);
    }
    const sized = [OBJECT, ANSI, UNICODE, BINARY].includes(type);
    for (let values = sized || flagged & MANY ? number() : 1; values > 0; values--) {
      const value = take(sized ? number() : (WIDE_TYPES[type] ?? 4));
      const text =
        type === UNICODE ? value.toString('utf16le').replace(/\0+$/, '') : type === ANSI ? textOf(value) : null;
      if (!properties.has(id))
        properties.set(id, text === null ? value.subarray(type === OBJECT ? GUID_BYTES : 0) : Buffer.from(text));
    }
  }
  return properties;
}

export function contentsOfTnef(tnef: Buffer): Contents {
  const files: { name: string; bytes: Uint8Array }[] = [];
  let [text, html]: (string | undefined)[] = [];
  // After the signature and a key come attributes: level, id, type, length, data, checksum.
  for (let at = 6; at + 9 <= tnef.length; ) {
    const [id, length] = [tnef.readUInt16LE(at + 1), tnef.readUInt32LE(at + 5)];
    const data = tnef.subarray(at + 9, at + 9 + length);
    if (data.length < length) throw new RangeError('An attribute runs past the end.');
    at += 9 + length + 2;
    const file = files.at(-1);
    if (id === ATTRIBUTE.nextFile) files.push({ name: `attachment ${files.length + 1}`, bytes: new Uint8Array() });
    else if (id === ATTRIBUTE.body) text = textOf(data);
    else if (id === ATTRIBUTE.title && file) file.name = textOf(data);
    else if (id === ATTRIBUTE.data && file) file.bytes = data;
    else if (id === ATTRIBUTE.ofFile && file) {
      const properties = propertiesIn(data);
      file.name = properties.get(PROPERTY.longName)?.toString() ?? file.name;
      file.bytes = properties.get(PROPERTY.data) ?? file.bytes;
    } else if (id === ATTRIBUTE.ofMessage) {
      const properties = propertiesIn(data);
      const [rtf, page] = [properties.get(PROPERTY.rtf), properties.get(PROPERTY.html)];
      text ??= properties.get(PROPERTY.body)?.toString() ?? (rtf && textOfCompressedRtf(rtf));
      html = page && decodeText(page);
    }
  }
  return { text: text ?? null, html: html ?? null, files };
}
