// Plain JavaScript, because a checkout asks this before it has a compiler.

/**
 * What to say if this Node is older than `engines` in package.json allows; otherwise undefined.
 * @param {string} version such as "20.18.1"
 * @returns {string | undefined}
 */
export function nodeComplaint(version) {
  const [major, minor] = version.split('.').map(Number);
  const isNewEnough = (major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major > 22;
  return isNewEnough ? undefined : `kipper: this is Node ${version}; Kipper needs 20.19, or 22.12 or later.`;
}
