import { existsSync } from 'node:fs';
import { join } from 'node:path';

/** By its whole path, since astro.config.mjs uses these options too. A copy of the tour does without the file. */
function inPublic(name) {
  const file = join(import.meta.dirname, '../../../public', name);
  return existsSync(file) ? file : undefined;
}

export default {
  title: 'A tour of Scala',
  description:
    'Learn Scala one idea at a time, from your first expression to publishing a library. ' +
    'Choose Scala 2 or Scala 3 once, and every example follows your choice.',
  logo: inPublic('logo.svg'),
  image: inPublic('social.png'),
  playground: 'https://scastie.scala-lang.org/?target=scalacli&c={code}',
};
