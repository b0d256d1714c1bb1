/** The components of other generators' themes that stand inside a run of text. */
const inlineNames = ['Badge', 'Icon', 'Link', 'LinkButton', 'ThemedImage'] as const;

const blockNames = [
  ...['Tabs', 'Tab', 'TabItem', 'Aside', 'Admonition', 'Details', 'Steps', 'FileTree'],
  ...['Card', 'CardGrid', 'LinkCard', 'Code', 'CodeBlock', 'TOCInline'],
] as const;

/** The components that tabtour shows on its own markup. */
export const builtInNames: readonly string[] = [...inlineNames, ...blockNames];

export function isBuiltInBlock(name: string | null): boolean {
  return blockNames.some((each) => each === name);
}

/** Whether a tag's name is a component's, and not an HTML element's. */
export function isComponentName(name: string): boolean {
  return /^[A-Z]/.test(name);
}

/** Whether a module exists only inside another generator. */
export function isThemeModule(specifier: string): boolean {
  return /^(?:@(?:theme(?:-original|-init)?|docusaurus|site|generated)\/|@astrojs\/starlight(?:\/|$)|virtual:starlight)/.test(
    specifier,
  );
}
