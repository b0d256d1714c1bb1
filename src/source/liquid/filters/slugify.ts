const betweenWords = new Map([
  ['default', /[^\p{M}\p{L}\p{Nd}]+/gu],
  ['pretty', /[^\p{M}\p{L}\p{Nd}._~!$&'()+,;=@]+/gu],
  ['raw', /\s+/g],
  ['ascii', /[^A-Za-z\d]+/g],
]);

/** Puts a hyphen for each run of characters that a mode of Jekyll's `slugify` leaves out. Case is kept. */
export function hyphenate(text: string, mode = 'default'): string {
  const pattern = betweenWords.get(mode);
  return pattern ? text.replace(pattern, '-').replace(/^-|-$/g, '') : text;
}

export function slugify(text: string): string {
  return hyphenate(text).toLowerCase();
}
