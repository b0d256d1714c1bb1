/** @type {import('tabtour').TabtourOptions} */
export default {
  title: 'tabtour',
  description: 'Static documentation for tours that teach several versions of something at once.',
  prefix: '',
  // The manual talks about Liquid, and uses none.
  liquid: false,
  sidebar: [
    { label: 'Writing', items: ['writing', 'code', 'versions', 'navigation', 'translations', 'verifying'] },
    { label: 'Moving a site', items: ['jekyll', 'moving'] },
    {
      label: 'Setting up',
      items: ['commands', 'configuration', 'theming', 'plugins', 'embedding', 'deploying'],
    },
    { label: 'Reference', items: ['limits', 'performance', 'architecture'] },
  ],
};
