import fc from 'fast-check';
import { z } from 'zod';

/** Values of the shape that a schema asks for, with their strings drawn from `text`. */
export function valuesOf(schema: z.ZodType, text: fc.Arbitrary<string>) {
  const from = (shape): fc.Arbitrary<unknown> => {
    if (shape.oneOf ?? shape.anyOf) return fc.oneof(...(shape.oneOf ?? shape.anyOf).map(from));
    if (shape.const ?? shape.enum) return fc.constantFrom(...(shape.enum ?? [shape.const]));
    if (shape.format === 'date')
      return fc.constantFrom('2026-12-21', '2000-01-01', '0000-01-01', '9999-12-31');
    if (shape.type === 'integer') return fc.integer({ min: shape.minimum, max: shape.maximum });
    if (shape.type === 'string') return text;
    if (shape.type === 'boolean') return fc.boolean();
    if (shape.type === 'array')
      return fc.array(from(shape.items), { minLength: shape.minItems, maxLength: shape.maxItems ?? 4 });
    const fields = Object.entries(shape.properties).map(([name, field]) => [name, from(field)]);
    return fc.record(Object.fromEntries(fields), {
      requiredKeys: shape.required ?? [],
      noNullPrototype: true,
    });
  };
  return from(z.toJSONSchema(schema, { io: 'input' }));
}
