export { default as Tab } from './tabs/Tab.astro';
export { default as Tabs } from './tabs/Tabs.astro';
