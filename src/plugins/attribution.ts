import type { ShikiTransformer } from 'shiki/core';
import type { Pluggable, PluggableList, Plugin, Transformer } from 'unified';
import { messageOf } from '../diagnostics/failures.ts';

/** What one of the user's own plugins or transformers threw, with its name. */
export class PluginFailure extends Error {
  constructor(pluginName: string, cause: unknown) {
    super(`${pluginName} failed on this page: ${messageOf(cause)}`, { cause });
  }
}

/** The same plugins, made to name themselves when they throw. `option` is where the user listed them. */
export function attributePlugins(list: PluggableList, option: string): PluggableList {
  return list.map((entry, index): Pluggable => {
    const place = `${option}[${index}]`;
    if (typeof entry === 'function') return attributePlugin(entry, place);
    if (Array.isArray(entry)) return [attributePlugin(entry[0], place), ...(entry.slice(1) as unknown[])];
    return { ...entry, plugins: attributePlugins(entry.plugins ?? [], place) };
  });
}

function attributePlugin(plugin: Plugin<unknown[]>, place: string): Plugin<unknown[]> {
  const pluginName = describe('plugin', plugin.name, place);
  return function (...options) {
    const transformer = attempt(pluginName, () => plugin.apply(this, options));
    if (typeof transformer !== 'function') return undefined;
    return ((tree, file, done) => {
      const fail = (thrown: unknown): void =>
        // `file.fail()` has put its error among the messages, with a place of its own.
        done(file.messages.find((message) => message === thrown) ?? new PluginFailure(pluginName, thrown));
      const succeed = (result: unknown): void =>
        result instanceof Error ? fail(result) : done(undefined, result as typeof tree | undefined);
      let result: unknown;
      try {
        result = transformer(tree, file, (error, output) => void succeed(error ?? output));
      } catch (thrown) {
        fail(thrown);
        return undefined;
      }
      // As in unified, a transformer that takes a third argument calls it when it is done.
      if (transformer.length < 3) Promise.resolve(result).then(succeed, fail);
      return undefined;
    }) satisfies Transformer;
  };
}

/** The same transformers, made to name themselves when they throw. */
export function attributeTransformers(transformers: ShikiTransformer[]): ShikiTransformer[] {
  return transformers.map((transformer, index) => {
    const pluginName = describe('transformer', transformer.name, `code.transformers[${index}]`);
    const hooks = Object.entries(transformer).map(([name, hook]: [string, unknown]) => {
      if (typeof hook !== 'function') return [name, hook];
      return [
        name,
        function (this: unknown, ...args: unknown[]): unknown {
          return attempt(pluginName, (): unknown => hook.apply(this, args));
        },
      ];
    });
    return Object.fromEntries(hooks) as ShikiTransformer;
  });
}

function describe(kind: string, name: string | undefined, place: string): string {
  return name && name !== 'default' ? `the ${kind} ${name} (${place})` : `the ${kind} ${place}`;
}

function attempt<Result>(pluginName: string, work: () => Result): Result {
  try {
    return work();
  } catch (thrown) {
    throw new PluginFailure(pluginName, thrown);
  }
}
