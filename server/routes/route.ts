import type { Request, Response } from 'express';
import type { z } from 'zod';
import type { Seat } from '../moves.ts';
import { identify, type Player } from '../player.ts';
import { Refusal } from '../refusal.ts';
import type { Services } from '../services.ts';
import type { Upload } from '../upload.ts';

/** One request, checked and ready for its handler. */
export interface Call<Input> {
  services: Services;
  player: Player;
  /** What the path names, and who asks for it. */
  seat: Seat;
  /** The body, or the query of a GET. */
  input: Input;
  file?: Upload;
  request: Request;
  response: Response;
}

export interface Description {
  method: 'get' | 'post' | 'put' | 'delete';
  path: string;
  summary: string;
  /** The usual status first. */
  statuses?: number[];
  /** Set if it takes a file as well as JSON: the most bytes of either. */
  uploadBytes?: number;
  /** Whether no body means the same as `{}`. */
  mayOmitBody?: boolean;
}

/** A route of the API. Express and the OpenAPI file are both built from these. */
export interface Route extends Description {
  input?: z.ZodType;
  /** The shape of its JSON, or else the type of what it sends. */
  answer?: z.ZodType;
  media?: string;
  run(services: Services, request: Request, response: Response): Promise<void>;
}

const LONGEST_KEY = 100;

const NO_COOKIE =
  'Your browser is blocking cookies. Kipper needs one to keep your game: allow it, and try again.';

export function route<Answer, Input = undefined>(
  description: Description & { input?: z.ZodType<Input>; answer: z.ZodType<Answer> },
  handle: (call: Call<Input>) => Promise<NoInfer<Answer>>,
): Route {
  return rawRoute(description, async (call) => void call.response.json(await handle(call)));
}

/** A route whose handler writes the answer itself. */
export function rawRoute<Input = undefined>(
  description: Omit<Route, 'run' | 'input'> & { input?: z.ZodType<Input> },
  handle: (call: Call<Input>) => Promise<void>,
): Route {
  const { method, statuses = [200], mayOmitBody } = description;
  return {
    ...description,
    async run(services, request, response) {
      const player = identify(request, response, services.now());
      // The page was given a cookie with its HTML, so it can ask not to be served as a newcomer.
      if (player.isNew && request.get('Kipper-Needs-Cookie')) throw new Refusal(400, 'no-cookie', NO_COOKIE);
      const body = mayOmitBody && !hasBody(request) ? {} : request.body;
      const input = description.input && check(description.input, method === 'get' ? request.query : body);
      const seat = { id: String(request.params.id), player: player.id };
      response.status(statuses[0]).set('Cache-Control', 'no-store');
      const { file } = response.locals;
      await handle({ services, player, seat, input: input as Input, file, request, response });
    },
  };
}

function hasBody({ headers }: Request): boolean {
  return Number(headers['content-length']) > 0 || 'transfer-encoding' in headers;
}

/** The Idempotency-Key, by which a request that is sent again is known. */
export function keyOf(request: Request): string | undefined {
  const key = request.get('Idempotency-Key');
  if (key && key.length > LONGEST_KEY)
    throw new Refusal(400, 'bad-request', `An Idempotency-Key has at most ${LONGEST_KEY} characters.`);
  return key || undefined;
}

export function check<Input>(schema: z.ZodType<Input>, given: unknown): Input {
  if (given === undefined)
    throw new Refusal(400, 'bad-request', 'Send a JSON body, with Content-Type: application/json.');
  const parsed = schema.safeParse(given);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  throw new Refusal(
    400,
    'bad-request',
    path.length > 0 ? `Bad ${path.join('.')}: ${message}.` : `${message}.`,
  );
}
