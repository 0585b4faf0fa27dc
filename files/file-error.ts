const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EISDIR: 'it is a folder, not a file',
  ENOTDIR: 'part of the path is a file, not a folder',
  EEXIST: 'part of the path is a file, not a folder',
};

/** An error from the file system, put in words that name the file. */
export function fileError(action: 'read' | 'write', path: string, cause: unknown): Error {
  const { code = '', message } = cause as NodeJS.ErrnoException;
  return new Error(`Cannot ${action} ${path}: ${CAUSES[code] ?? message}.`, { cause });
}

/** An error in what a file says. */
export function lineError(path: string, line: number, problem: string): Error {
  return new Error(`${path}, line ${line}: ${problem}`);
}
