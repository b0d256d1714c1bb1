declare module 'virtual:tabtour/components' {
  export const Head: typeof import('../components/Head.astro').default;
  export const Header: typeof import('../components/Header.astro').default;
  export const Sidebar: typeof import('../components/Sidebar.astro').default;
  export const PageTitle: typeof import('../components/PageTitle.astro').default;
  export const Contents: typeof import('../components/Contents.astro').default;
  export const Footer: typeof import('../components/Footer.astro').default;
  export const Home: typeof import('../components/Home.astro').default;
}

declare module 'virtual:tabtour/css';

declare module 'virtual:tabtour/mdx' {
  const pages: Record<string, () => Promise<{ Content: import('astro').MDXContent }>>;
  export default pages;
}
