/** A page with front matter. */
export function page(frontMatter, body = 'Text.') {
  const lines = Object.entries(frontMatter).map(([key, value]) => `${key}: ${JSON.stringify(value)}\n`);
  return `---\n${lines.join('')}---\n${body}\n`;
}

/** A group: `opening` follows `tabs`, and `panels` holds each label's Markdown. */
export function tabs(opening, panels) {
  const each = Object.entries(panels).map(([label, body]) => `{% tab '${label}' %}\n${body}\n{% endtab %}\n`);
  return `{% tabs ${opening} %}\n${each.join('')}{% endtabs %}\n`;
}

export function versions(id, scala2, scala3) {
  return tabs(`${id} class=tabs-scala-version`, { 'Scala 2': scala2, 'Scala 3': scala3 });
}

export function fence(info, code) {
  return `\`\`\`${info}\n${code}\n\`\`\``;
}
