/** @type {import('tabtour').TabtourOptions} */
export default {
  title: 'tabtour',
  description: 'Static documentation for tours that teach several versions of something at once.',
  prefix: '',
  // The manual talks about Liquid, and uses none.
  liquid: false,
  // Its few groups of tabs are demonstrations, and make no list of differences.
  differences: false,
  sidebar: [
    'first-site',
    {
      label: 'Guides',
      collapsed: false,
      items: [
        'writing',
        'code',
        'navigation',
        'versions',
        'releases',
        'verifying',
        'search',
        'translations',
        'theming',
        'editors',
        'deploying',
      ],
    },
    { label: 'Moving a site', collapsed: false, items: ['moving', 'jekyll'] },
    {
      label: 'Reference',
      collapsed: false,
      items: ['commands', 'configuration', 'plugins', 'embedding', 'limits', 'performance', 'architecture'],
    },
  ],
};
