import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { byApi, fence, folderWith, page, verifyFolder } from '../verify/pages.js';
import { firstDownloadMs, withCompilers } from './tools.js';

const marked = (...lines) => fence('mdoc', ...lines);

withCompilers("two releases of a library, each with its compiler and the project's own classes", () => {
  let run;
  const outputsOf = (name) =>
    run.results.pages[name].map((result) => [result.in, result.output?.at(-1).value]);

  beforeAll(async () => {
    const folder = folderWith({
      'Kiln.java': 'package pottery; public class Kiln { public static int heat() { return 1200; } }',
      'glaze.txt': 'celadon',
      'effects.md': page(
        marked('import cats.effect._'),
        byApi(
          marked('IO.contextShift(scala.concurrent.ExecutionContext.global).shift.unsafeRunSync()'),
          marked(
            'import cats.effect.unsafe.implicits.global',
            'IO.println("run").unsafeRunSync() // prints run',
          ),
        ),
      ),
      'own.md': page(marked('pottery.Kiln.heat() + scala.io.Source.fromFile("glaze.txt").mkString.length')),
      'plugin.md': page(marked('trait Box[F[_]]', 'List[Box[Either[String, *]]]().size')),
      'using.md': `---\nonly: v1\n---\n${page(marked('//> using dep com.lihaoyi::upickle::4.3.2', 'upickle.default.write(List(1))'))}`,
    });
    execFileSync('javac', ['-d', join(folder, 'classes'), join(folder, 'Kiln.java')]);
    const targets = [
      {
        label: 'v1',
        scala: '2.13.18',
        libraries: ['org.typelevel::cats-effect:2.5.5'],
        compilerPlugins: ['org.typelevel:::kind-projector:0.13.4'],
        extraClasspath: ['classes'],
      },
      {
        label: 'v2',
        scala: '3.3.7',
        libraries: ['org.typelevel::cats-effect:3.5.4'],
        scalacOptions: ['-Ykind-projector'],
        extraClasspath: ['classes'],
      },
    ];
    const families = [{ class: 'tabs-api', labels: ['v1', 'v2'] }];
    run = await verifyFolder(folder, { families, verify: { targets, folder: '.' } });
  }, firstDownloadMs);

  test('compile each tab against its own release, with its plugins and options', () => {
    expect(run.diagnostics).toEqual([]);
    expect(Object.keys(run.results.pages)).toEqual(['effects.md', 'own.md', 'plugin.md', 'using.md']);
  });

  test("find the project's classes and files", () => {
    expect(outputsOf('own.md')).toEqual([
      ['v1', 'res: Int = 1207'],
      ['v2', 'res: Int = 1207'],
    ]);
  });

  test('fetch the library that a directive names, in Scala 2 too', () => {
    expect(outputsOf('using.md')).toEqual([['v1', 'res: String = "[1]"']]);
  });
});
