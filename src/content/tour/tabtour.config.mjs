export default {
  title: 'A tour of Scala',
  description:
    'Learn Scala one idea at a time, from your first expression to publishing a library. ' +
    'Choose Scala 2 or Scala 3 once, and every example follows your choice.',
  playground: 'https://scastie.scala-lang.org/?target=scalacli&c={code}',
};
