import express, { type Request, type RequestHandler } from 'express';
import { Refusal } from './refusal.ts';

export interface Upload {
  bytes: Uint8Array;
  name?: string;
  contentType?: string;
}

/**
 * Takes JSON, a form with a file, or a bare file with its `name` and other fields in the query.
 * The fields become the request's body, and the file goes in `response.locals.file`.
 */
export function acceptUpload(limit: number): RequestHandler[] {
  const sort: RequestHandler = async (request, response, next) => {
    if (Buffer.isBuffer(request.body))
      [request.body, response.locals.file] = request.is('multipart')
        ? await fromForm(request)
        : fromBare(request);
    next();
  };
  const isFields = (request: Request): boolean => Boolean(request.is('json')) && !('name' in request.query);
  return [
    express.json({ limit, type: (request) => isFields(request as Request) }),
    express.raw({ limit, type: () => true }),
    sort,
  ];
}

function fromBare(request: Request): [object, Upload] {
  const { name, ...fields } = request.query;
  return [fields, { bytes: request.body, name: name?.toString(), contentType: request.get('Content-Type') }];
}

async function fromForm(request: Request): Promise<[object, Upload?]> {
  const headers = { 'Content-Type': request.get('Content-Type') ?? '' };
  const form = await new Response(request.body, { headers }).formData().catch(() => {
    throw new Refusal(400, 'bad-request', 'The form cannot be read. It may have been cut short.');
  });
  const fields = Object.fromEntries([...form].filter(([, value]) => typeof value === 'string'));
  // A browser sends a file field that was left empty as a file with no name.
  const [file, another] = [...form.values()]
    .filter((value) => typeof value !== 'string')
    .filter(({ name }) => name);
  if (another) throw new Refusal(400, 'bad-request', 'Send one file at a time.');
  return [
    { ...request.query, ...fields },
    file && { bytes: new Uint8Array(await file.arrayBuffer()), name: file.name, contentType: file.type },
  ];
}
