import { z } from 'zod';

const wholeNumber = (least: number, most: number): z.ZodType<number, string> =>
  z
    .string()
    .refine(
      (text) => /^\d+$/.test(text) && Number(text) >= least && Number(text) <= most,
      `a whole number from ${least} to ${most}`,
    )
    .transform(Number);

const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;

const schema = z.object({
  PORT: wholeNumber(0, 65_535).default(3000),
  HOST: z.string().default('127.0.0.1'),
  DATABASE_URL: z
    .string()
    .refine((url) => !url.includes('://') || isPostgres(url), 'a SQLite file path or a postgres:// address')
    .default('kipper.db'),
  /** How long to wait for the database before answering 503. */
  DATABASE_TIMEOUT_MS: wholeNumber(1, 600_000).optional(),
  /** Where the game lies on its site, with no slash at the end: empty at the root. */
  BASE_PATH: z
    .string()
    .transform((path) => `/${path}`.replace(/^\/\//, '/').replace(/\/$/, ''))
    .refine(
      (path) => /^(\/(?!\.+(\/|$))[\w.~-]+)*$/.test(path),
      'a path of letters, digits and dashes, such as /games/kipper',
    )
    .default(''),
  /** Requests a minute from one address: one a second from each of a class of 200. */
  RATE_LIMIT: wholeNumber(0, 1e9).default(12_000),
  /** Express's "trust proxy". `true` means the one proxy in front, since trusting all lets clients pick an address. */
  TRUST_PROXY: z
    .string()
    .transform((text) =>
      /^\d+$/.test(text) ? Number(text) : text === 'true' ? 1 : text === 'false' ? 0 : text,
    )
    .default(0),
  LOG_LEVEL: z.enum(LOG_LEVELS, `one of ${LOG_LEVELS.join(', ')}`).optional(),
});

export type Settings = z.infer<typeof schema>;

/** Reads the settings from environment variables. An empty one counts as not set. */
export function readSettings(environment: Record<string, string | undefined>): Settings {
  const given = Object.fromEntries(
    Object.keys(schema.shape).map((name) => [name, environment[name]?.trim() || undefined]),
  );
  const parsed = schema.safeParse(given);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  const name = String(path[0]);
  throw new Error(`${name} must be ${message}, not "${withoutPassword(given[name] ?? '')}".`);
}

export function isPostgres(url: string): boolean {
  return /^postgres(ql)?:\/\//.test(url);
}

export function withoutPassword(url: string): string {
  return url.replace(/(:\/\/[^:/@]*):.*@/, '$1:***@').replace(/(password=)[^&]*/i, '$1***');
}
