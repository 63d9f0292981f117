import { inflateRawSync } from 'node:zlib';
import { Refusal } from '../../../domain/refusal.ts';
import { LIMITS, megabytes, tooLarge, unreadable } from '../limits.ts';

const [LOCAL_HEADER, DIRECTORY_ENTRY, DIRECTORY_END] = [0x04034b50, 0x02014b50, 0x06054b50];
const IN_ZIP64 = 0xffffffff;

export type Parts = Map<string, Buffer>;

/** Some writers always move an entry's sizes and offset into a ZIP64 field, in this order. */
function locate(zip: Buffer, entry: number): { size: number; offset: number } {
  const fields = [24, 20, 42].map((at) => zip.readUInt32LE(entry + at));
  let extra = entry + 46 + zip.readUInt16LE(entry + 28);
  if (fields.includes(IN_ZIP64)) while (zip.readUInt16LE(extra) !== 1) extra += 4 + zip.readUInt16LE(extra + 2);
  let wide = 0;
  const [, size = 0, offset = 0] = fields.map((field) =>
    field === IN_ZIP64 ? Number(zip.readBigUInt64LE(extra + 4 + 8 * wide++)) : field,
  );
  return { size, offset };
}

function unpack(zip: Buffer, file: string): Parts {
  const end = zip.lastIndexOf('PK\x05\x06', undefined, 'latin1');
  const parts: Parts = new Map();
  let [room, entries] = [LIMITS.unpackedBytes, 0];
  for (let entry = zip.readUInt32LE(end + 16); zip.readUInt32LE(entry) === DIRECTORY_ENTRY; ) {
    if (++entries > LIMITS.zipEntries) throw tooLarge(file, `it has more than ${LIMITS.zipEntries} parts`);
    if (zip.readUInt16LE(entry + 8) & 1) throw lockedFile(file);
    const { size, offset } = locate(zip, entry);
    const start = offset + 30 + zip.readUInt16LE(offset + 26) + zip.readUInt16LE(offset + 28);
    const packed = zip.subarray(start, start + size);
    const stored = zip.readUInt16LE(entry + 10) === 0 || size === 0;
    const part = stored ? packed : inflateRawSync(packed, { maxOutputLength: room + 1 });
    room -= part.length;
    if (room < 0) throw overUnpackedSize(file);
    const nameEnd = entry + 46 + zip.readUInt16LE(entry + 28);
    parts.set(zip.toString('utf8', entry + 46, nameEnd), part);
    entry = nameEnd + zip.readUInt16LE(entry + 30) + zip.readUInt16LE(entry + 32);
  }
  return parts;
}

const overUnpackedSize = (file: string): Refusal =>
  tooLarge(file, `it unpacks to more than ${megabytes(LIMITS.unpackedBytes)}`);

export const lockedFile = (file: string): Refusal =>
  unreadable(file, 'it is locked with a password. Save a copy without one');

export const damagedFile = (file: string): Refusal =>
  unreadable(file, 'it is damaged or cut short. Open it and save it again');

/** Unpacks within the limit, going by the bytes that come out and not by the sizes that the file claims. */
export function unzip(bytes: Uint8Array, file: string): Parts {
  try {
    return unpack(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength), file);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw (error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE' ? overUnpackedSize(file) : damagedFile(file);
  }
}

/** An uncompressed archive without checksums, only fit for handing parts to a reader that wants a ZIP. */
export function rezip(parts: Parts): Buffer {
  const [body, directory]: [Buffer[], Buffer[]] = [[], []];
  let offset = 0;
  for (const [path, part] of parts) {
    const [name, local, entry] = [Buffer.from(path), Buffer.alloc(30), Buffer.alloc(46)];
    local.writeUInt32LE(LOCAL_HEADER);
    local.writeUInt32LE(part.length, 18);
    local.writeUInt32LE(part.length, 22);
    local.writeUInt16LE(name.length, 26);
    entry.writeUInt32LE(DIRECTORY_ENTRY);
    local.copy(entry, 20, 18, 28);
    entry.writeUInt32LE(offset, 42);
    body.push(local, name, part);
    directory.push(entry, name);
    offset += local.length + name.length + part.length;
  }
  const [listing, end] = [Buffer.concat(directory), Buffer.alloc(22)];
  end.writeUInt32LE(DIRECTORY_END);
  end.writeUInt16LE(parts.size, 8);
  end.writeUInt16LE(parts.size, 10);
  end.writeUInt32LE(listing.length, 12);
  end.writeUInt32LE(offset, 16);
  return Buffer.concat([...body, listing, end]);
}
