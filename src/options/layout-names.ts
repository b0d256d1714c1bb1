/** The generators whose projects tabtour can read. */
export const layoutNames = ['plain', 'jekyll', 'docusaurus', 'mkdocs', 'vitepress', 'starlight'] as const;

export type LayoutName = (typeof layoutNames)[number];
