/** @type {import('tabtour').TabtourOptions} */
export default {
  content: 'pages',
  title: 'A tour of Python',
  description: 'Choose Python 2 or Python 3 once, and every example follows your choice.',
  // A family is a set of labels whose groups switch together. A group joins it with `class=`.
  families: [{ class: 'tabs-python-version', labels: ['Python 2', 'Python 3'], default: 'Python 3' }],
};
