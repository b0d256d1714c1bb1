/** What a page's Markdown has for one tab, or as text for one version. */
export interface MarkdownSection {
  /** The family's `param`. */
  family: string;
  /** The slug of the section's version, and of every version that has a section in its place. */
  version: string;
  offered: string[];
  /** Shown only where other versions' sections are too. */
  label: string;
  body: MarkdownPart[];
}

export type MarkdownPart = string | MarkdownSection;

/** The Markdown for one reader. Where `chosenFor` gives none of the versions on offer, each stays under its label. */
export function joinParts(
  parts: MarkdownPart[],
  chosenFor: (section: MarkdownSection) => string | undefined,
): string {
  const texts = parts.map((part) => {
    if (typeof part === 'string') return part;
    const chosen = chosenFor(part);
    const body = joinParts(part.body, chosenFor);
    if (chosen === undefined || !part.offered.includes(chosen)) return part.label + body;
    return chosen === part.version ? body : '';
  });
  return texts.join('');
}
