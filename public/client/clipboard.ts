/** Selects a field's text and tries to copy it. Returns what to tell the player. */
export async function copyField(field: HTMLInputElement | HTMLTextAreaElement): Promise<string> {
  field.focus();
  field.select();
  // On plain HTTP there is no clipboard API, and the old command is the only way.
  const isCopied =
    document.execCommand('copy') ||
    (await navigator.clipboard?.writeText(field.value).then(
      () => true,
      () => false,
    ));
  return isCopied ? 'Copied. Paste it anywhere.' : 'It is selected, ready for you to copy.';
}
