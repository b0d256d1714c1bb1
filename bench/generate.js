import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const words =
  'a value type method class takes returns each every list the compiler infers pattern function when with'.split(
    ' ',
  );

function prose(seed, length) {
  const picked = Array.from(
    { length },
    (_, index) => words[(seed * 7 + index * index + index * (seed % 5)) % words.length],
  );
  return `Item${seed} is ${picked.join(' ')}, as \`item${seed}\` and *emphasis* show.`;
}

/** No two groups have the same code, so nothing is highlighted once and reused. */
function group(seed) {
  const members = `  def size${seed}(scale: Int): Int = items.length * scale + ${seed}\n  val name = s"box \${items.head}" // shown`;
  const use = `println(new Box${seed}(List(1, 2, 3)).size${seed}(2))`;
  const tab = (label, code) =>
    `{% tab '${label}' %}\n\`\`\`scala mdoc\n${code}\n${use}\n\`\`\`\n{% endtab %}\n`;
  const opening = `class Box${seed}[A](items: List[A])`;
  return `{% tabs group-${seed} class=tabs-scala-version %}\n${tab('Scala 2', `${opening} {\n${members}\n}`)}${tab('Scala 3', `${opening}:\n${members}`)}{% endtabs %}\n`;
}

/** Writes a plain folder of distinct pages, the same on every run. */
export function generate(folder, { pages, pagesInTour = 35, groupsInPage = 2 }) {
  for (let n = 0; n < pages; n++) {
    const [tour, num] = [Math.floor(n / pagesInTour), n % pagesInTour];
    const sections = Array.from({ length: groupsInPage }, (_, index) => {
      const seed = n * groupsInPage + index;
      return `## Section ${seed}\n\n${prose(seed, 70)}\n\n${group(seed)}\n- ${prose(seed + 1, 12)}\n- [The first page](page-0.md)\n`;
    });
    const file = join(folder, `tour-${tour}`, `page-${num}.md`);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(
      file,
      `---\ntitle: Page ${n}\npartof: tour-${tour}\nnum: ${num}\n---\n${prose(n, 60)}\n\n${sections.join('\n')}`,
    );
  }
  return folder;
}

/** Writes one long page with two short lists for each release. 15,000 releases come close to the 2 MB limit. */
export function generateChangelog(folder, { releases }) {
  const release = (_, n) =>
    `## 1.${n}.0\n\n### Added\n\n- A [jar](https://example.org/${n}) in \`jam\`\n- Another *lid*\n\n### Fixed\n\n- The label of jar ${n}\n- The seal\n`;
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    join(folder, 'changes.md'),
    `# Changes\n\n${Array.from({ length: releases }, release).join('\n')}`,
  );
  return folder;
}
