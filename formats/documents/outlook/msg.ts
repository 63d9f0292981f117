import msgreader from '@kenjiuno/msgreader';
import { decodeText } from '../../tables/sheets/decode.ts';
import { type Contents, textOfCompressedRtf } from './contents.ts';

/** A message saved from Outlook. */
export function contentsOfMsg(bytes: Uint8Array): Contents {
  const reader = new msgreader.default(Uint8Array.from(bytes).buffer);
  const { error, body, bodyHtml, html, compressedRtf, attachments = [] } = reader.getFileData();
  if (error) throw new Error(error);
  return {
    text: body ?? (compressedRtf ? textOfCompressedRtf(compressedRtf) : null),
    html: bodyHtml ?? (html ? decodeText(html) : null),
    files: attachments
      .map((attachment) => reader.getAttachment(attachment))
      .map(({ fileName, content }) => ({ name: fileName, bytes: content })),
  };
}
