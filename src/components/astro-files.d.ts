// tsc cannot read .astro files; `astro check` types them.
declare module '*.astro' {
  const component: (props: Record<string, unknown>) => unknown;
  export default component;
}
