type Advice = readonly [problem: string, cure: string];

const CHECK_PATH = 'Check the path.';
const FORBIDDEN = "Node's permission model forbids it";
const FREE_DESCRIPTORS: Advice = [
  'too many files are open',
  'Use fewer at once, or raise ulimit -n.',
];
const NO_ROOM: Advice = ['there is no room on its disk', 'Make room, or write elsewhere.'];
const NOT_WRITABLE: Advice = [
  'permission is denied',
  'Make both the file and its folder writable, since a new file takes the place of the old.',
];

const EITHER: Record<string, Advice> = {
  EISDIR: ['it names a folder', 'Name a file in it.'],
  ENOTDIR: ['its path treats a file as a folder', CHECK_PATH],
  ELOOP: ['its symbolic links form a loop', 'Point them at a file.'],
  ENAMETOOLONG: ['its name is too long', 'Pass a shorter path.'],
  ENXIO: [
    'it is a socket, or a device that is not there',
    'For a socket, pass a stream from net.connect() or new net.Socket({ fd }).',
  ],
  EMFILE: FREE_DESCRIPTORS,
  ENFILE: FREE_DESCRIPTORS,
};

const ADVICE: Record<'read' | 'write', Record<string, Advice>> = {
  read: {
    ...EITHER,
    ENOENT: ['there is no such file', CHECK_PATH],
    ERR_ACCESS_DENIED: [FORBIDDEN, 'Name it in --allow-fs-read.'],
    EACCES: ['permission is denied', 'Give this user access to the file and its folders.'],
  },
  write: {
    ...EITHER,
    ENOENT: ['its folder does not exist', 'Create the folder first, or check the path.'],
    ERR_ACCESS_DENIED: [FORBIDDEN, 'Name its folder in --allow-fs-read and --allow-fs-write.'],
    EACCES: NOT_WRITABLE,
    EPERM: [NOT_WRITABLE[0], `${NOT_WRITABLE[1]} On Windows, close any program that has it open.`],
    EROFS: ['its disk is read-only', 'Write elsewhere.'],
    // Not a stream to the same path, which would empty a file that is still to be read.
    EBUSY: [
      'it is mounted or in use',
      'Write to another file, and afterwards copy that over this one with fs.copyFile().',
    ],
    ENOSPC: NO_ROOM,
    EDQUOT: NO_ROOM,
    EFBIG: ['it would be larger than a file may be', 'Raise ulimit -f, or write elsewhere.'],
    EPIPE: ['its reader has closed the pipe', 'If that is expected, ignore this code.'],
  },
};

/**
 * Restates a failure of the file system for the path that the user gave, and keeps its `code`.
 * Node's own message names a system call, and either no path or one that the user never wrote.
 */
export function fileError(action: 'read' | 'write', path: string, cause: unknown): Error {
  const { code, message } = cause as { code: string; message: string };
  const advice = ADVICE[action][code];
  const reason = advice ? `${advice[0]} (${code}). ${advice[1]}` : message;
  const error = new Error(`Cannot ${action} ${path}: ${reason}`, { cause });
  return Object.assign(error, { code });
}

/** Whether `error` has one of these system or Node codes. */
export function hasCode(error: unknown, ...codes: string[]): boolean {
  return codes.includes((error as { code: string }).code);
}
