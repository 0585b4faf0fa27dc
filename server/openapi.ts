import { z } from 'zod';
import { VERSION } from '../catalog/package-root.ts';
import { errorView } from './contract.ts';
import { API } from './routes/api.ts';
import type { Route } from './routes/route.ts';

/** The API as an OpenAPI 3.1 document, made from the routes and their zod schemas. */
export function formatOpenApi(): string {
  const paths: Record<string, Record<string, object>> = {};
  for (const route of API) {
    const path = route.path.replace(':id', '{id}');
    paths[path] = { ...paths[path], [route.method]: operation(route) };
  }
  return `${JSON.stringify({ openapi: '3.1.0', info: { title: 'Kipper', version: VERSION }, paths }, null, 2)}\n`;
}

function operation(route: Route): object {
  const { method, path, summary, statuses = [200], input, answer, media = '' } = route;
  const sent = answer ? asJson(answer, 'output') : { content: { [media]: { schema: { type: 'string' } } } };
  const query = method === 'get' && input ? (toSchema(input, 'input').properties ?? {}) : {};
  return {
    summary,
    parameters: [
      ...(path.includes(':id')
        ? [{ name: 'id', in: 'path', required: true, schema: { type: 'string' } }]
        : []),
      ...Object.entries(query).map(([name, schema]) => ({ name, in: 'query', schema })),
    ],
    requestBody: method !== 'get' && input ? bodyOf(input, route) : undefined,
    responses: {
      ...Object.fromEntries(statuses.map((status) => [status, { description: summary, ...sent }])),
      default: { description: 'A refusal, which changes nothing', ...asJson(errorView, 'output') },
    },
  };
}

function bodyOf(input: z.ZodType, { uploadBytes, mayOmitBody }: Route): object {
  const file = { type: 'string', contentMediaType: 'application/octet-stream' };
  const form = { type: 'object', properties: { ...toSchema(input, 'input').properties, file } };
  const uploads = { 'multipart/form-data': { schema: form }, 'application/octet-stream': { schema: file } };
  return {
    required: !mayOmitBody,
    content: { ...asJson(input, 'input').content, ...(uploadBytes && uploads) },
  };
}

function asJson(schema: z.ZodType, io: 'input' | 'output'): { content: object } {
  return { content: { 'application/json': { schema: toSchema(schema, io) } } };
}

function toSchema(schema: z.ZodType, io: 'input' | 'output'): z.core.JSONSchema.BaseSchema {
  return { ...z.toJSONSchema(schema, { io }), $schema: undefined };
}
