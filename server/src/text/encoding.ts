import { isUtf8 } from 'node:buffer';
import { InputError } from './input-error';
import type { Edit } from './span';

export const MAX_FILE_BYTES = 8 * 1024 * 1024;

interface Form {
  encoding: string;
  /** The length of the byte-order mark. */
  skip: number;
}

export function tooLarge(file: string): InputError {
  return new InputError(file, 'The file is larger than the limit of 8 MB.');
}

function bufferOver(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

function startsWith(bytes: Uint8Array, ...prefix: number[]): boolean {
  return prefix.every((byte, index) => bytes[index] === byte);
}

/** One stray byte does not make a legacy file of one whose other letters are sound UTF-8. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  if (isUtf8(bytes)) return true;
  const text = new TextDecoder().decode(bytes);
  const amount = (letters: RegExp): number => text.length - text.replace(letters, '').length;
  return amount(/[\x80-\uFFFC]/g) > amount(/\uFFFD/g);
}

function formOf(file: string, bytes: Uint8Array): Form {
  if (startsWith(bytes, 0x03, 0x00, 0x08, 0x00)) {
    throw new InputError(
      file,
      'This is a compiled binary manifest, as found in an APK. Use the source manifest, or decode this one first.',
    );
  }
  if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
    throw new InputError(file, 'The file is saved as UTF-32, which cannot be read. Save it as UTF-8.');
  }
  if (startsWith(bytes, 0xef, 0xbb, 0xbf)) return { encoding: 'utf-8', skip: 3 };
  if (startsWith(bytes, 0xff, 0xfe)) return { encoding: 'utf-16le', skip: 2 };
  if (startsWith(bytes, 0xfe, 0xff)) return { encoding: 'utf-16be', skip: 2 };
  if (bytes[0] && bytes[1] === 0) return { encoding: 'utf-16le', skip: 0 };
  if (bytes[0] === 0 && bytes[1]) return { encoding: 'utf-16be', skip: 0 };

  const head = bufferOver(bytes).toString('latin1', 0, 200);
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)["']/.exec(head)?.[1];
  // A declaration of UTF-16 that can be read byte by byte is wrong about itself.
  if (declared && !/^utf-?(8|16)/i.test(declared)) return { encoding: declared, skip: 0 };
  return { encoding: isMostlyUtf8(bytes) ? 'utf-8' : 'windows-1252', skip: 0 };
}

function decoderFor(file: string, encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding, { ignoreBOM: true });
  } catch {
    throw new InputError(file, `The encoding "${encoding}" is not supported. Save the file as UTF-8.`);
  }
}

/** Reads text by its byte-order mark, else its XML declaration, else as UTF-8, else as windows-1252. */
export function decode(file: string, bytes: Uint8Array): string {
  if (bytes.length > MAX_FILE_BYTES) throw tooLarge(file);
  const { encoding, skip } = formOf(file, bytes);
  if (encoding === 'utf-8') return bufferOver(bytes).toString('utf8', skip);
  const decoder = decoderFor(file, encoding);
  // Node 20 takes a Latin-1 short cut for windows-1252 unless it is streaming.
  return decoder.decode(bytes.subarray(skip), { stream: true }) + decoder.decode();
}

/** Makes edits on the bytes themselves, so that all else in the file stays as it was saved. */
export function editBytes(file: string, bytes: Uint8Array, edits: readonly Edit[]): Uint8Array {
  const { encoding, skip } = formOf(file, bytes);
  const decoder = decoderFor(file, encoding);
  let byte = skip;
  let decoded = 0;
  const advanceTo = (offset: number): number => {
    while (decoded < offset && byte < bytes.length) {
      decoded += decoder.decode(bytes.subarray(byte, ++byte), { stream: true }).length;
    }
    return byte;
  };

  const parts: Uint8Array[] = [];
  let kept = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    parts.push(bytes.subarray(kept, advanceTo(edit.start)), encodeInsertion(edit.text, decoder.encoding));
    kept = advanceTo(edit.end);
  }
  return Buffer.concat([...parts, bytes.subarray(kept)]);
}

function encodeInsertion(text: string, encoding: string): Uint8Array {
  if (encoding === 'utf-16le') return Buffer.from(text, 'utf16le');
  if (encoding === 'utf-16be') return Buffer.from(text, 'utf16le').swap16();
  if (encoding === 'utf-8') return Buffer.from(text);
  return Buffer.from(text.replace(/[^\0-\x7f]/gu, (character) => `&#${character.codePointAt(0) ?? 0};`));
}
