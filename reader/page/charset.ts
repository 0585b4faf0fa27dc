import iconv from 'iconv-lite';

/** How far into a page its charset is looked for. */
const PREAMBLE_BYTES = 2048;

const CHARSET = /charset\s*=\s*["']?\s*([\w:.-]+)/i;

/** The encoding that a content type or a page's meta tag declares, as the HTML standard reads them. */
export function declaredCharset(bytes: Buffer, contentType: string): string | undefined {
  const preamble = bytes.toString('latin1', 0, PREAMBLE_BYTES).replace(/<!--.*?(-->|$)/gs, '');
  const metas = (preamble.match(/<meta[\s/][^>]*/gi) ?? []).filter(
    (meta) => /http-equiv/i.test(meta) || !/\scontent\s*=/i.test(meta),
  );
  // A tag that could be read byte by byte is not in UTF-16, whatever it says.
  return (
    encodingIn(contentType) ??
    metas
      .map(encodingIn)
      .find(Boolean)
      ?.replace(/^utf-16.*/, 'utf-8')
  );
}

function encodingIn(declaration: string): string | undefined {
  const label = CHARSET.exec(declaration)?.[1].replace(/^latin-1$|^x-user-defined$/i, 'latin1');
  if (label === undefined) return undefined;
  // The standard's names come first: there, "ascii" and "latin1" mean Windows-1252.
  const encoding = standardName(label) ?? label;
  return iconv.encodingExists(encoding) ? encoding : undefined;
}

function standardName(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}
