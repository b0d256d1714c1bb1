import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ContentError, messageOf, UsageError } from '../diagnostics/failures.ts';
import { diskFailureIn } from '../diagnostics/write-failure.ts';
import { packageFolder } from '../package-files.ts';
import { RenderPool } from '../pipeline/render/pool.ts';
import { readCall, readLayoutName, readPort, readVariables } from './arguments.ts';
import { helpFor } from './help.ts';
import { keepCompiledModules } from './process/compile-cache.ts';
import { limitHeapGrowth, setShortRunFlags } from './process/v8-flags.ts';
import { endProgress } from './progress.ts';
import { report } from './report.ts';

/** Runs a command, and gives its exit status. A server's command never returns. */
export async function run(args: string[]): Promise<number> {
  try {
    return await dispatch(args);
  } catch (thrown) {
    endProgress();
    if (thrown instanceof ContentError) return report(thrown.diagnostics) || 1;
    // A full disk or a folder that may not be written is the caller's to mend, and needs no stack trace.
    const isOfSystem = thrown instanceof Error && 'syscall' in thrown;
    const reason = thrown instanceof UsageError ? thrown.message : diskFailureIn(thrown);
    if (reason === undefined && !isOfSystem) throw thrown;
    console.error(`tabtour: ${reason ?? messageOf(thrown)}`);
    return 2;
  }
}

async function dispatch(args: string[]): Promise<number> {
  const { command, dir, flags, repeated } = readCall(args);
  if (flags.has('help') || flags.has('version')) {
    const manifest = readFileSync(join(packageFolder, 'package.json'), 'utf8');
    console.log(flags.has('help') ? helpFor(command) : (JSON.parse(manifest) as { version: string }).version);
    return 0;
  }

  const [strict, cache, out] = [flags.has('strict'), !flags.has('no-cache'), flags.get('out') ?? 'dist'];
  const target = {
    dir,
    from: readLayoutName(flags.get('from')),
    variables: readVariables(repeated.get('var')),
  };
  const port = readPort(flags.get('port'));
  // Each command loads only what it needs, while a worker loads the Markdown renderer on another core.
  const pool = new RenderPool(command === 'check' ? 'check' : 'show');
  if (command === 'dev' || command === 'build' || command === 'check') {
    if (command === 'dev') limitHeapGrowth();
    else setShortRunFlags();
    pool.warmUp();
    if (command === 'build' && cache) keepCompiledModules();
  }
  switch (command) {
    case 'dev':
      return (await import('./commands/dev.ts')).dev(target, { port, host: flags.get('host') }, pool);
    case 'build': {
      const [base, site] = [flags.get('base'), flags.get('site')];
      return (await import('./commands/build.ts')).build(target, { out, base, site, strict, cache }, pool);
    }
    case 'preview':
      return (await import('./commands/preview.ts')).preview({ out, port });
    case 'check':
      return (await import('./commands/check.ts')).check(
        target,
        { strict, format: flags.get('format') ?? 'text' },
        pool,
      );
    case 'verify': {
      const verifyFlags = {
        infer: flags.has('infer'),
        write: flags.has('write'),
        cache,
        pages: repeated.get('page') ?? [],
      };
      return (await import('./commands/verify.ts')).verify(target, verifyFlags);
    }
    case 'lsp':
      return (await import('./commands/lsp.ts')).lsp(target);
    case 'init':
      return (await import('./commands/init.ts')).init(dir);
    default:
      console.error(helpFor(undefined));
      return 2;
  }
}
