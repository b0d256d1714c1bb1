import * as fc from 'fast-check';

// prettier-ignore
const pieces = [
  '{% tabs a %}', '{% tabs b class=tabs-scala-version %}', "{% tab 'Scala 2' %}", '{% tab A for=a defaultTab %}',
  '{% endtab %}', '{% endtabs %}', "{% altDetails d 'T' %}", '{% endaltDetails %}', '{% tab', '{%', '%}', '{%-', '{{', '}}',
  '{% raw %}', '{% endraw %}', '{% comment %}', '{% endcomment %}', '{% if page.title %}', '{% else %}', '{% endif %}',
  '{% for i in (1..2) %}', '{% break %}', '{% endfor %}', '{% capture c %}', '{% endcapture %}', '{{ c | markdownify }}',
  '{% highlight text %}', '{% endhighlight %}', '{% include part.md %}', '{% link a.md %}', '{{ page.title }}',
  '\n', '\n', '\n', '\n', '\n', '\n', '\n\n', '\n\n', ' ', '  ', '    ', '\t', '\u00A0', 'word', '"', "'", '\\',
  '- ', '1. ', '> ', ': ', '# ', '```', '~~~', '`', '*', '**', '---', '|', '| a | b |', '|---|---|', '^', '*[A]: b',
  '[a]', '[a]: /b c.md', '](b c.md)', '[^n]', '[^n]: ', '{: .c}', '{:toc}', '{#id}', '{::comment}', '{:/}',
  '<div>', '</div>', '<div markdown="1">', '<pre>', '</pre>', '<!--', '-->', '<table>', '<td>', '<svg>', '<template>',
  ':::note', ':::', '::: code-group', '!!! tip "T"', '??? note', '=== "A"', '/// tab | A', '///', '> [!NOTE]', '1) ',
  '{% only "Scala 3" %}', '{% endonly %}', '<TabItem value="a">', '</TabItem>', '<Aside>', '</Aside>', '<Steps>', '</Steps>',
  '<Tabs>', '</Tabs>', '<Tab label="A">', '</Tab>',
];

/** Text made of the pieces that the parsers treat specially, in any order. */
export const soup = fc
  .array(fc.oneof({ weight: 20, arbitrary: fc.constantFrom(...pieces) }, fc.string({ maxLength: 4 })), {
    maxLength: 30,
    size: 'max',
  })
  .map((chosen) => chosen.join(''));
