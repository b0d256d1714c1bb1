/**
 * The version that docs.scala-lang.org's front matter restricts a page to. `scala3: true` alone only says where a
 * page belongs; `versionSpecific: true` makes it a restriction.
 */
export function scalaVersionOf({ versionSpecific, scala2, scala3 }: Record<string, unknown>): string[] {
  if (versionSpecific !== true) return [];
  if (scala3 === true) return ['Scala 3'];
  return scala2 === true ? ['Scala 2'] : [];
}
