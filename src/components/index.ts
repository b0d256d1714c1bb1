export { default as Tab } from './Tab.astro';
export { default as Tabs } from './Tabs.astro';
