/** An address runs to the next white space, but for commas at its end. Its size follows, up to the next comma. */
const candidate = /([^\s,](?:\S*[^\s,])?)([^,]*)/g;

/** Changes each address in a `srcset` attribute. */
export function replaceSources(srcset: string, change: (url: string) => string): string {
  return srcset.replace(candidate, (_, url: string, size: string) => change(url) + size);
}
