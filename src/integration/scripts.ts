import { dirname, extname, join } from 'node:path';

/** `page` is inline in every page, `search` loads on first use, and `tabs` is for other sites' pages. */
export type ScriptName = 'page' | 'search' | 'tabs';

const bundled = new Map<ScriptName, Promise<string>>();

/**
 * One of the browser's scripts, bundled. Astro would make each a deferred module, and the tabs have to be set
 * before the first paint.
 */
export function browserScript(name: ScriptName): Promise<string> {
  let code = bundled.get(name);
  if (!code) bundled.set(name, (code = bundle(name)));
  return code;
}

async function bundle(name: ScriptName): Promise<string> {
  const { build } = await import('rolldown');
  const { output } = await build({
    input: join(dirname(import.meta.dirname), 'client', name + extname(import.meta.url)),
    write: false,
    tsconfig: false,
    output: { format: name === 'search' ? 'es' : 'iife', minify: true, comments: false },
  });
  return output[0].code.trim();
}
