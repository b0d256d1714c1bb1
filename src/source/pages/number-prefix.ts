/** Splits `02-setup` into its position and its name. A date or a version, such as `2.13-notes`, has no position. */
export function splitNumberPrefix(written: string): { name: string; position?: number } {
  const [, digits, name] = /^(\d+)(?![-_.]\d)\s*[-_.]+\s*([^-_.\s].*)$/.exec(written) ?? [];
  return name === undefined ? { name: written } : { name, position: Number(digits) };
}
