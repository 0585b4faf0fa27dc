/** Reading and writing files of any kind. The code lives in `vectors/`, which needs it too and imports nothing. */
export { type Content, stagingPath, writeAtomically } from '../vectors/io/atomic-write.ts';
export { fileError, lineError } from '../vectors/io/file-error.ts';
export { hashFile } from '../vectors/io/hash.ts';
export { decodeText, LARGEST_TEXT_BYTES, readBytes, readText } from '../vectors/io/text.ts';
