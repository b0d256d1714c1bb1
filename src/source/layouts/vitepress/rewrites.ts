import { posix } from 'node:path';
import { compile, match } from 'path-to-regexp';
import { warning, type Diagnostic } from '../../../diagnostics/diagnostic.ts';
import { placeInSources } from '../script/places.ts';
import type { VitepressConfig } from './config.ts';

type Rewrite = (path: string) => unknown;

/** Gives the path that `rewrites` gives a page. Its address, its language and its links then follow that path. */
export function createRewriter(
  { rewrites, sources }: VitepressConfig,
  diagnostics: Diagnostic[],
): (path: string) => string {
  const ruleOf = ([from, to]: [string, string]): Rewrite => {
    let rule: Rewrite | undefined;
    let isBroken = false;
    return (path) => {
      try {
        return isBroken ? undefined : (rule ??= compileRule(from, to))(path);
      } catch (failure) {
        isBroken = true;
        const message = `the rewrite of '${from}' is not applied: ${failure instanceof Error ? failure.message : 'it fails'}`;
        diagnostics.push({
          ...placeInSources(sources, from),
          ...warning('generator-config', message, 'Correct its patterns.'),
        });
        return undefined;
      }
    };
  };
  const rules = typeof rewrites === 'function' ? [rewrites] : Object.entries(rewrites).map(ruleOf);

  return (path) => {
    for (const rule of rules) {
      const result = rule(path);
      if (typeof result === 'string' && result.endsWith('.md')) return posix.join('/', result).slice(1);
    }
    return path;
  };
}

function compileRule(from: string, to: string): Rewrite {
  const matches = match(from.startsWith('^') ? new RegExp(from) : from);
  const fill = compile(`/${to}`, { validate: false });
  return (path) => {
    const found = matches(path);
    return found && fill(found.params);
  };
}
