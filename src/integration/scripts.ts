import { moduleFile } from '../package-files.ts';

/** `page` is inline in every page, and `search` loads on first use. */
export type ScriptName = 'page' | 'search';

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
    input: moduleFile(`client/${name}`),
    write: false,
    tsconfig: false,
    output: { format: name === 'search' ? 'es' : 'iife', minify: true, comments: false },
  });
  return output[0].code.trim();
}
