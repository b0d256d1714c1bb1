package tabtour.driver;

import java.io.OutputStream;
import java.util.*;
import java.util.function.BiFunction;
import java.util.regex.*;
import mdoc.document.Binder;
import mdoc.internal.markdown.Modifier;
import mdoc.internal.markdown.SectionInput;
import scala.Function0;
import scala.meta.Defn;

/**
 * The text of each value that a page defines. mdoc prints values after the whole page has run, by when a later fence
 * may have changed them. So calls are added to the program that mdoc/internal/markdown/Instrumenter.scala generates.
 * The fences run in this thread group, which is how those calls reach {@link #apply}.
 */
class Values extends ThreadGroup implements BiFunction<String, Object, Object> {
  /** How the generated program hands mdoc a value: the name, the place, and in that its line and column. */
  static final Pattern BINDER = Pattern.compile(
      "\\$doc\\.binder\\((?:[\\w.]+SourceStatement\\()?(`[^`]+`|[^\\s(),]+)\\s*\\)?(, ?(\\d+), ?(\\d+), ?\\d+, ?\\d+)\\)");
  static final String END_SECTION = "$doc.endSection();";
  static final String SEND = "_root_.repl.MdocValues.send";
  static final String SENDER = """

      object MdocValues {
        def send[A](message: String, value: A): A = Thread.currentThread.getThreadGroup
          .asInstanceOf[java.util.function.BiFunction[String, Any, Any]].apply(message, value).asInstanceOf[A]
      }
      """;

  final List<SectionInput> sections;
  // These go by a value's section, line and column.
  final Map<String, String> names = new HashMap<>();
  final Map<String, String> whenDefined = new HashMap<>();
  final Map<String, String> afterFence = new HashMap<>();
  /** How to read each value of the running fence again. */
  final Map<String, Function0<?>> readers = new HashMap<>();

  Values(List<SectionInput> sections) {
    super("examples");
    this.sections = sections;
  }

  String instrument(String program) {
    StringBuilder result = new StringBuilder();
    int section = -1;
    for (String line : program.split("\n", -1)) {
      if (line.strip().equals(Page.START_SECTION)) section++;
      if (line.strip().equals(END_SECTION)) line = line.replace(END_SECTION, SEND + "(\"end\", ()); " + END_SECTION);
      int current = section;
      result.append(BINDER.matcher(line).replaceAll(binder -> Matcher.quoteReplacement(sending(current, binder))));
      result.append('\n');
    }
    return result + SENDER;
  }

  String sending(int section, MatchResult binder) {
    String name = binder.group(1);
    int line = Integer.parseInt(binder.group(3));
    String key = keyOf(section, line, Integer.parseInt(binder.group(4)));
    names.put(key, name);
    String follow = isVariable(section, line) ? String.format("%s(\"variable %s\", () => %s); ", SEND, key, name) : "";
    // Left to an implicit conversion, as it is in Scala 2, a null would be taken for the SourceStatement itself.
    String statement = "_root_.mdoc.internal.sourcecode.SourceStatement(mdocValue, \"value\")";
    return String.format("_root_.scala.Predef.locally { val mdocValue = %s(\"value %s\", %s); %s$doc.binder(%s%s) }",
        SEND, key, name, follow, statement, binder.group(2));
  }

  boolean isVariable(int section, int line) {
    return Page.toJava(sections.get(section).source().stats()).stream()
        .anyMatch(tree -> tree instanceof Defn.Var && tree.pos().startLine() <= line && line <= tree.pos().endLine());
  }

  static String keyOf(int section, int line, int column) {
    return section + ":" + line + ":" + column;
  }

  /** Takes a message from the generated program, and returns what mdoc is to get in the value's place. */
  @Override public Object apply(String message, Object value) {
    String[] words = message.split(" ");
    switch (words[0]) {
      case "value" -> define(words[1], value);
      case "variable" -> readers.put(words[1], (Function0<?>) value);
      default -> endFence();
    }
    // mdoc's own printer would compute the elements of a lazy collection, and so change what the page does.
    return isLazy(value) ? null : value;
  }

  void define(String key, Object value) {
    Modifier mod = modifierAt(key);
    boolean shown = !(mod.isSilent() || mod.isInvisible() || mod.isPassthrough() || mod.isFailOrWarn());
    if (!shown || value == scala.runtime.BoxedUnit.UNIT) return;
    whenDefined.put(key, print(key, value));
    // These only come to show more of what they were all along.
    if (!isLazy(value) && !(value instanceof scala.concurrent.Future)) readers.put(key, () -> value);
  }

  void endFence() {
    readers.forEach((key, reader) -> {
      if (whenDefined.containsKey(key)) afterFence.put(key, print(key, reader.apply()));
    });
    readers.clear();
  }

  static boolean isLazy(Object value) {
    return value instanceof scala.collection.Iterable && !(value instanceof scala.collection.StrictOptimizedIterableOps);
  }

  Modifier modifierAt(String key) {
    return sections.get(Integer.parseInt(key.split(":")[0])).mod();
  }

  String print(String key, Object value) {
    Modifier mod = modifierAt(key);
    int height = mod.heightOverride().isEmpty() ? 0 : (Integer) mod.heightOverride().get();
    Function0<String> print = () -> new ValuePrinter(mod.isToString(), height).print(value);
    // What a toString method prints is not the example's output.
    return scala.Console.withOut(OutputStream.nullOutputStream(), print);
  }

  /** A value as outcome.ts has it, unless it is not shown. */
  Optional<String> json(int section, Binder<?> binder, boolean isNamed) {
    String key = keyOf(section, binder.pos().startLine(), binder.pos().startColumn());
    String first = whenDefined.get(key);
    if (first == null) return Optional.empty();
    // mdoc numbers the unnamed values through the page, and differently in each version's tabs.
    String name = isNamed ? names.get(key) : "res";
    String last = afterFence.getOrDefault(key, first);
    String change = isNamed && !last.equals(first) ? ",\"changedTo\":" + Text.json(last) : "";
    return Optional.of(String.format("{\"name\":%s,\"type\":%s,\"text\":%s%s}",
        Text.json(name), Text.json(binder.tpeString()), Text.json(first), change));
  }
}
