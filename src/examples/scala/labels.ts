const orLater = /\+|>=|≥|\b(?:and|or) (?:later|newer|above|up)\b/i;

/**
 * The versions of Scala that a label names: 'Scala 2.13', 'Scala 2 and 3', 'Только Scala 3'. It goes by the
 * numbers, since the words around them are translated.
 */
export function scalaVersionsIn(label: string): string[] {
  if (!/scala\s*\d/i.test(label)) return [];
  const numbers = label.match(/\d+(?:\.\d+)*/g) ?? [];
  return numbers.filter((number) => /^[23](?:\.|$)/.test(number));
}

/** Whether a label names versions of Scala, and this compiler is none of them. Patch numbers do not count. */
export function contradicts(label: string, compiler: string): boolean {
  const [major, minor] = compiler.split('.').map(Number);
  const named = scalaVersionsIn(label);
  const admits = (version: string): boolean => {
    const [namedMajor, namedMinor] = version.split('.').map(Number);
    if (namedMajor !== major) return false;
    if (namedMinor === undefined || minor === undefined) return true;
    return orLater.test(label) ? minor >= namedMinor : minor === namedMinor;
  };
  return named.length > 0 && !named.some(admits);
}

/** Whether a label is about this compiler's Scala alone, as 'Scala 3 Only' is and 'Scala 2 and 3' is not. */
export function singlesOut(label: string, compiler: string): boolean {
  const majors = new Set(scalaVersionsIn(label).map((version) => version.charAt(0)));
  return majors.size === 1 && !contradicts(label, compiler);
}
