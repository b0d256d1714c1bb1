import { z } from 'zod';

/**
 * Schemas for a generator's settings that never fail. The generator checks its own settings, and accepts more forms
 * than tabtour reads, so a value of another form counts as not given.
 */
export function optional<Schema extends z.ZodType>(schema: Schema): z.ZodCatch<z.ZodOptional<Schema>> {
  return schema.optional().catch(undefined);
}

export const text = optional(z.union([z.string(), z.number().transform(String)]));
export const flag = optional(z.boolean());

/** The items of a list that fit. It fails for anything but a list, and so can be one of several forms. */
export function itemsOf<Item>(schema: z.ZodType<Item>): z.ZodType<Item[]> {
  return z.array(z.unknown()).transform((items) =>
    items.flatMap((item) => {
      const result = schema.safeParse(item);
      return result.success ? [result.data] : [];
    }),
  );
}

/** The same, where anything but a list counts as an empty one. */
export function listOf<Item>(schema: z.ZodType<Item>): z.ZodType<Item[]> {
  return itemsOf(schema).catch([]);
}

/** A map, without the values that do not fit. */
export function mapOf<Value>(schema: z.ZodType<Value>): z.ZodType<Record<string, Value>> {
  const fitting = ([key, value]: [string, unknown]): [string, Value][] => {
    const result = schema.safeParse(value);
    return result.success ? [[key, result.data]] : [];
  };
  return z
    .record(z.string(), z.unknown())
    .catch({})
    .transform((map) => Object.fromEntries(Object.entries(map).flatMap(fitting)));
}
