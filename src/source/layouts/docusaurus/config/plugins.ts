import { isRecord } from '../../../front-matter/as-typed.ts';
import { packageOf } from '../../script/values.ts';
import type { SiteSettings } from './schema.ts';

/** The options of each instance of a plugin, whether a preset or `plugins` adds it. The default instance is first. */
export function instancesOf(kind: 'docs' | 'pages' | 'blog', site: SiteSettings): unknown[] {
  // Presets that build on the classic one take its options, under whatever name they have.
  const ofPreset = site.presets
    .map((preset) => partsOf(preset).options)
    .map((options) => (isRecord(options) ? options[kind] : options))
    .find((options) => options !== undefined);
  const mayBeWrapped = kind === 'docs' && ofPreset === false;
  const listed = optionsOfPlugin(`content-${kind}`, site, mayBeWrapped ? 'sidebarPath' : undefined);
  const { default: plain = [], named = [] } = Object.groupBy(listed, (options) =>
    isRecord(options) && (options.id ?? 'default') !== 'default' ? 'named' : 'default',
  );
  if (plain.length > 0) return [...plain, ...named];
  const hasDefault = ofPreset !== false && (site.presets.length > 0 || named.length === 0);
  return hasDefault ? [ofPreset ?? {}, ...named] : named;
}

/**
 * The options of each use of one of Docusaurus's own plugins, which may be named in full or in short. A site's own
 * plugin that wraps it is known by `ownOption`, if that is given.
 */
export function optionsOfPlugin(shortName: string, { plugins }: SiteSettings, ownOption?: string): unknown[] {
  const pattern = new RegExp(`(?:^|^@docusaurus/|plugin-)${shortName}(?:/|$)`);
  return plugins.map(partsOf).flatMap(({ name, options }) => {
    const wrapsIt = ownOption !== undefined && isRecord(options) && ownOption in options;
    return pattern.test(name) || wrapsIt ? [options ?? {}] : [];
  });
}

/** A plugin or a preset is given alone, or in a pair with its options. */
export function partsOf(entry: unknown): { name: string; options: unknown } {
  const [plugin, options] = [entry].flat();
  if (typeof plugin === 'string') return { name: plugin, options };
  return { name: packageOf(plugin)?.package ?? (typeof plugin === 'function' ? plugin.name : ''), options };
}
