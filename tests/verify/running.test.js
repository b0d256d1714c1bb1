import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { byVersion, docusaurusPage, fence, page, tabs } from './pages.js';
import { posix, setUp } from './stand-ins.js';

const scala3 = (...lines) => page(tabs({ 'Scala 3 Only': fence('mdoc', ...lines) }));

posix('a run', () => {
  test('starts one JVM for each version and counts the fences checked and skipped', async () => {
    const site = setUp({
      'a.md': page(fence('mdoc', 'a'), byVersion(fence('mdoc', 'b'), fence('', 'c'))),
      'b.md': page(fence('mdoc', 'd'), fence('', 'e')),
    });
    const { status, output } = await site.run();
    expect(output).toMatch(/Scala 2 \(2\.13\.\d+\): 3 fences checked, 1 skipped; 2 pages, 0 cached/);
    expect(output).toMatch(/Scala 3 \(3\.[\d.]+\): 2 fences checked, 2 skipped; 2 pages, 0 cached/);
    expect([status, site.count('jvm')]).toEqual([0, 2]);
    expect(readdirSync(site.folder)).toEqual(['a.md', 'b.md']);

    const again = site.command('--infer', '--no-cache');
    expect(await again.ended).toBe(0);
    expect(again.output).toContain('3 fences checked (1 inferred), 1 skipped; 2 pages, 0 cached');
    expect(site.count('page')).toBe(8);
  });

  test('tells a fault that both versions have once, and names both', async () => {
    const { status, output } = await setUp({ 'a.md': page(fence('mdoc', 'compile!')) }).run();
    expect(output.match(/.*error:.*/g)).toEqual(['a.md:4:1: error: Scala 2 and Scala 3: as asked']);
    expect(status).toBe(1);
  });

  test('checks both tabs of a Docusaurus site', async () => {
    const { output } = await setUp({
      'docusaurus.config.js': 'throw new Error("never run")',
      'docs/01-intro.md': docusaurusPage(fence('mdoc', 'compile!'), fence('mdoc', 'warning!')),
    }).run();
    expect(output.match(/^docs.*/gm)).toEqual([
      'docs/01-intro.md:10:1: error: Scala 2: as asked',
      'docs/01-intro.md:17:1: warning: Scala 3: as asked',
    ]);
  });

  test("shows a compiler's warning and still succeeds", async () => {
    const { status, output } = await setUp({ 'a.md': scala3('warning!') }).run();
    expect(output).toContain('a.md:6:1: warning: Scala 3: as asked');
    expect(status).toBe(0);
  });

  test('fails for a page with broken tabs, and checks the others', async () => {
    const running = setUp({ 'a.md': page('{% tabs open %}'), 'b.md': scala3('b') }).command();
    expect(await running.ended).toBe(1);
    expect(running.output).toContain('a.md:3:1: error');
    expect(running.output).toContain('1 fence checked');
  });

  test('names the page during which the JVM died, and goes on in a new one', async () => {
    const site = setUp({ 'a.md': scala3('die!'), 'b.md': scala3('compile!') });
    const { output } = await site.run();
    expect(output).toMatch(/a\.md:5:1: error: Scala 3: .*ended the JVM[^]*b\.md:6:1: error/);
    expect(site.count('jvm')).toBe(2);
  });

  test('leaves no JVM and no scratch folder behind when it is interrupted', async () => {
    const site = setUp({ 'a.md': scala3('hang!') });
    const running = site.command();
    await expect.poll(() => site.count('page'), { timeout: 60_000 }).toBe(1);
    running.child.kill('SIGINT');
    expect(await running.ended).toBe(130);
    await expect.poll(() => site.count('input closed'), { timeout: 60_000 }).toBe(1);
    expect(readdirSync(site.scratch).filter((name) => name.startsWith('tabtour'))).toEqual([]);
  });
});

posix('the cache', () => {
  test('spares a page whose code is unchanged, and moves its faults with the prose', async () => {
    const site = setUp({ 'a.md': scala3('compile!'), 'b.md': scala3('b') });
    await site.run();
    site.write('a.md', scala3('compile!').replace('\n', '\n\nNew prose.\n'));
    const { status, output } = await site.run();
    expect(output).toMatch(/a\.md:8:1: error[^]*2 pages, 2 cached/);
    expect([status, site.count('jvm'), site.count('mvn')]).toEqual([1, 0, 0]);

    site.write('b.md', scala3('changed'));
    await site.run();
    expect(site.count('page')).toBe(1);
    await site.run({ cacheFor: undefined });
    expect(site.count('page')).toBe(2);
  });

  test('never keeps a failure that may not happen again', async () => {
    const site = setUp({
      'a.md': scala3('exception!'),
      'b.md': scala3('time-limit!'),
      'c.md': scala3('c // prints 1'),
    });
    await site.run();
    await site.run();
    expect(site.count('page')).toBe(3);
  });

  test('is not used for another compiler, mdoc, option, library, jar or Java', async () => {
    const site = setUp({ 'a.md': scala3('a') });
    await site.run();
    const configure = (options) => () => (site.options = { scala3: options });
    for (const change of [
      configure({ version: '3.3.7' }),
      configure({ mdoc: '2.9.0' }),
      configure({ scalacOptions: ['-Werror'] }),
      configure({ libraries: ['a::b:1'] }),
      () => writeFileSync(join(site.bin, 'fetched.jar'), 'built again'),
      () => (site.env.STAND_IN_MODULES = 'jdk.compiler@21'),
    ]) {
      change();
      await site.run();
      expect(site.count('page')).toBe(1);
    }
  });

  test('is rebuilt when its entries are damaged or its jars have gone', async () => {
    const site = setUp({ 'a.md': scala3('compile!') });
    await site.run();
    for (const name of readdirSync(site.cache, { recursive: true })) {
      if (name.endsWith('.cache')) writeFileSync(join(site.cache, name), '{"mess');
    }
    expect([(await site.run()).status, site.count('mvn'), site.count('page')]).toEqual([1, 1, 1]);
    rmSync(join(site.bin, 'fetched.jar'));
    await site.run();
    expect(site.count('mvn')).toBe(1);
  });

  test('is done without when its folder cannot be made', async () => {
    const site = setUp({ 'a.md': scala3('a') });
    site.env.TABTOUR_CACHE_DIR = join(site.folder, 'a.md');
    expect((await site.run()).status).toBe(0);
  });
});

posix('the tools', () => {
  const expectWrongCall = (site, pattern) =>
    expect(site.run()).rejects.toMatchObject({ name: 'UsageError', message: expect.stringMatching(pattern) });

  test('are not needed when no fence is marked', async () => {
    const { status, output } = await setUp({ 'a.md': page(fence('', 'a')) }, []).run();
    expect(output).toContain('0 fences checked, 1 skipped');
    expect(status).toBe(0);
  });

  test('give status 2 when they are missing', async () => {
    expect(await setUp({ 'a.md': scala3('a') }, []).command().ended).toBe(2);
  });

  test('are named, with what to install, when they are missing', async () => {
    const files = { 'a.md': scala3('a') };
    await expectWrongCall(setUp(files, ['mvn']), /needs Java[^]*Install a JDK/);
    await expectWrongCall(setUp(files, ['java']), /Install Maven.*verify\.scala3\.classpath/);
  });

  test.each([
    ['java.base@17.0.1', /only a Java runtime/],
    ['jdk.compiler@11.0.2', /Java 11\.0\.2, too old/],
  ])('do not include a Java that has just %s', async (modules, pattern) => {
    const site = setUp({ 'a.md': scala3('a') });
    site.env.STAND_IN_MODULES = modules;
    await expectWrongCall(site, pattern);
  });

  test.each([
    [
      '[ERROR] Could not find artifact absent -> [Help 1]\n[ERROR] Re-run',
      /artifact absent\nCheck the network/,
    ],
    ['The JAVA_HOME variable is not defined correctly', /correctly\nCheck that `mvn -version` works/],
  ])('pass on the reason when Maven says %j', async (failure, pattern) => {
    const site = setUp({ 'a.md': scala3('a') });
    site.env.STAND_IN_FAILURE = failure;
    await expectWrongCall(site, pattern);
  });

  test('leave Maven out when a classpath is given, and notice its classes changing', async () => {
    const files = {
      'a.md': scala3('a'),
      'lib/a.jar': '',
      'classes/p/A.class': '',
    };
    const site = setUp(files, ['java']);
    site.options = { scala3: { classpath: ['lib/*', 'classes'] } };
    expect((await site.run()).status).toBe(0);
    site.write('classes/p/A.class', 'compiled again');
    await site.run();
    expect(site.count('page')).toBe(1);
    rmSync(join(site.folder, 'lib'), { recursive: true });
    await expectWrongCall(site, /classpath` names .*lib, which does not exist/);
  });
});
