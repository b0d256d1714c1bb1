import { isOn, orderOf } from '../../front-matter/keys.ts';
import type { KeyReader } from '../../front-matter/page-meta.ts';

/** The keys of the Just the Docs theme, and those of docs.scala-lang.org. */
export const jekyllKeys: KeyReader = (keys) => ({
  order: orderOf(keys.data.nav_order),
  hidden: isOn(keys.data.nav_exclude),
  outOfSearch: isOn(keys.data.search_exclude),
  parent: typeof keys.data.parent === 'object' ? undefined : keys.text('parent'),
  grandParent: keys.text('grand_parent') ?? keys.text('ancestor'),
  only: scalaVersionOf(keys.data),
});

/** `scala3: true` alone only says where a page belongs; `versionSpecific: true` makes it a restriction. */
function scalaVersionOf({ versionSpecific, scala2, scala3 }: Record<string, unknown>): string[] | undefined {
  if (!isOn(versionSpecific)) return undefined;
  if (isOn(scala3)) return ['Scala 3'];
  return isOn(scala2) ? ['Scala 2'] : undefined;
}
