/** @type {import('tabtour').TabtourOptions} */
export default {
  content: 'pages',
  title: 'Modules in Node',
  description: 'Choose CommonJS or ES modules once, and every example follows your choice.',
  // A family is a set of labels whose groups switch together. A group joins it with `class=`.
  families: [{ class: 'tabs-module-system', labels: ['CommonJS', 'ES modules'], default: 'ES modules' }],
  verify: {
    // What runs each label's examples. Any program will do, such as `{ run: ['python3'] }`.
    commands: {
      CommonJS: { run: ['node'], extension: 'cjs' },
      'ES modules': { run: ['node'], extension: 'mjs' },
    },
  },
};
