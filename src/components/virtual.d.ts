declare module 'virtual:tabtour/components' {
  export const Head: typeof import('./Head.astro').default;
  export const Header: typeof import('./Header.astro').default;
  export const Sidebar: typeof import('./Sidebar.astro').default;
  export const PageTitle: typeof import('./PageTitle.astro').default;
  export const Contents: typeof import('./Contents.astro').default;
  export const Footer: typeof import('./Footer.astro').default;
  export const Home: typeof import('./Home.astro').default;
}

declare module 'virtual:tabtour/css';

declare module 'virtual:tabtour/mdx' {
  const pages: Record<string, () => Promise<{ Content: import('astro').MDXContent }>>;
  export default pages;
}
