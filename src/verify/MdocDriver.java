import java.io.*;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.function.BiFunction;
import java.util.regex.*;
import java.util.stream.Collectors;
import mdoc.MainSettings;
import mdoc.document.Binder;
import mdoc.document.CrashResult;
import mdoc.document.Statement;
import mdoc.internal.cli.*;
import mdoc.internal.document.FailSection;
import mdoc.internal.io.ConsoleReporter;
import mdoc.internal.markdown.*;
import mdoc.internal.pos.TokenEditDistance;
import scala.jdk.javaapi.CollectionConverters;
import scala.meta.Tree;
import scala.meta.inputs.Input;
import scala.meta.inputs.Position;

/**
 * Keeps one mdoc warm. Each line of input is "SECONDS FILE", and is answered by one line of JSON in the
 * shape of outcome.ts. It calls mdoc's stages one by one because mdoc's finished Markdown does not tell
 * which statement printed what. It is Java so that one source serves both Scala versions.
 *
 * mdoc makes no promises about `mdoc.internal`. What is used of it was checked against scalameta/mdoc 2.6.1
 * (Scala 2.13) and 2.8.2 (Scala 3). The stages follow `Processor.processScalaInputs` in
 * mdoc/internal/markdown/Processor.scala, and the comments below name the other files.
 */
public class MdocDriver {
  static final PrintStream REPLIES =
      new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
  static final String ELLIPSIS = "\u2026";
  static volatile Page running;

  public static void main(String[] arguments) throws Exception {
    String replyMark = arguments[0];
    String libraries = Boolean.getBoolean("tabtour.libraries") ? System.getProperty("java.class.path") : "";
    BlockingQueue<String> requests = readRequests(System.in);
    ByteArrayOutputStream console = redirectConsole();
    scala.collection.immutable.List<String> flags =
        CollectionConverters.asScala(List.of("--scalac-options", arguments[1])).toList();
    Messages messages = new Messages();
    Settings settings = MainSettings.apply().withArgs(flags).withClasspath(libraries).settings();
    Context context = Context.fromOptions(settings, messages);
    // The compilers tell the console, not mdoc, about options that they do not know.
    for (String line : console.toString().split("\\R")) {
      if (line.matches("(?i).*(bad option|invalid|not a valid|missing argument).*")) {
        System.err.println(line);
        halt();
      }
    }
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(replyMark, "exit")));

    while (true) {
      String[] request = requests.take().split(" ", 2);
      Page page = running = new Page(request[1], context, messages);
      Thread worker = new Thread(page, page);
      worker.start();
      worker.join((long) Math.ceil(Double.parseDouble(request[0]) * 1000));
      if (worker.isAlive()) stop(replyMark, "time-limit");
      running = null;
      console.reset();
      REPLIES.println(replyMark + page.outcome());
    }
  }

  /** The input closes however the parent ends, even by SIGKILL, so no JVM outlives it. */
  static BlockingQueue<String> readRequests(InputStream input) {
    BlockingQueue<String> requests = new LinkedBlockingQueue<>();
    Thread reader = new Thread(() -> {
      try {
        new BufferedReader(new InputStreamReader(input)).lines().forEach(requests::add);
      } finally {
        halt();
      }
    });
    reader.setDaemon(true);
    reader.start();
    return requests;
  }

  /** mdoc records only Scala's console, so Java's System.out is sent there too. */
  static ByteArrayOutputStream redirectConsole() {
    ByteArrayOutputStream console = new ByteArrayOutputStream();
    PrintStream errors = System.err;
    System.setIn(InputStream.nullInputStream());
    System.setOut(new PrintStream(console, true));
    System.setErr(System.out);
    // Scala's console keeps the streams that it finds when it is first used.
    scala.Console.out();
    System.setErr(errors);
    System.setOut(new PrintStream(new OutputStream() {
      @Override public void write(int octet) { scala.Console.out().write(octet); }
    }, true));
    return console;
  }

  /** A thread cannot be stopped safely, so the whole JVM goes, after saying where the page had got to. */
  static synchronized void stop(String replyMark, String kind) {
    try {
      Page page = running;
      if (page != null) {
        page.messages.add(kind, page.runningLine(), 0, "");
        REPLIES.println(replyMark + page.outcome());
      }
    } finally {
      halt();
    }
  }

  static void halt() {
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
    Runtime.getRuntime().halt(0);
  }

  static <T> List<T> toJava(scala.collection.Seq<T> items) {
    return CollectionConverters.asJava(items);
  }

  static String cutShort(String text, int limit) {
    return text.length() > limit ? text.substring(0, limit) + ELLIPSIS : text;
  }

  static String json(String text) {
    return text.chars()
        .mapToObj(c -> c < ' ' || c > '~' || c == '"' || c == '\\' ? String.format("\\u%04x", c) : "" + (char) c)
        .collect(Collectors.joining("", "\"", "\""));
  }

  /** One Markdown file on its way through mdoc. Lines and columns count from 0; line -1 is unknown. */
  static class Page extends ThreadGroup implements Runnable, BiFunction<String, Object, Object> {
    // The generated program's text is that of mdoc/internal/markdown/Instrumenter.scala.
    static final Pattern STATEMENT = Pattern.compile("\\s*\\$doc\\.startStatement\\((\\d+),.*");
    /** How the generated program hands mdoc a value: the call's start, the name, the rest, and a line and column. */
    static final Pattern BINDER = Pattern.compile(
        "(\\$doc\\.binder\\((?:[\\w.]+SourceStatement\\()?)(`[^`]+`|[^\\s(),]+)(\\s*\\)?, ?(\\d+), ?(\\d+), ?\\d+, ?\\d+\\))");
    static final String START_SECTION = "$doc.startSection();";
    /** The fences run in this thread group, which is how the generated program reaches {@link #apply}. */
    static final String SEND_VALUE = """

        object MdocValues {
          def send[A](key: String, value: A): A = Thread.currentThread.getThreadGroup
            .asInstanceOf[java.util.function.BiFunction[String, Any, Any]].apply(key, value).asInstanceOf[A]
        }
        """;
    static final int OUTPUT_LIMIT = 1 << 20;

    final String name;
    final Context context;
    final Messages messages;
    final List<String> statements = new CopyOnWriteArrayList<>();
    final List<String> expected = new CopyOnWriteArrayList<>();
    /** Each value as it was when it was defined, and its name, by its section, line and column. */
    final Map<String, String> values = new HashMap<>();
    final Map<String, String> names = new HashMap<>();
    final List<SectionInput> sections = new CopyOnWriteArrayList<>();
    volatile String generated = "";

    Page(String name, Context context, Messages messages) {
      super("examples");
      this.name = name;
      this.context = context;
      this.messages = messages;
      messages.begin(this);
    }

    @Override public void run() {
      try {
        InputFile file = InputFile.fromRelativeFilename(name, context.settings());
        Input input = new Input.VirtualFile(name, Files.readString(Path.of(name)));
        var fences = new Processor(context).collectFenceInputs(MarkdownFile.parse(input, file, context.settings()));
        for (StringFenceInput fence : toJava(fences._2())) refuse(fence.input());
        for (PreFenceInput fence : toJava(fences._3())) refuse(fence.input());
        messages.errorKind = "syntax";
        for (ScalaFenceInput fence : toJava(fences._1())) {
          sections.add(SectionInput.apply(fence.input(), fence.mod(), context));
        }
        messages.errorKind = "compile";
        Instrumented instrumented =
            Instrumenter$.MODULE$.instrument(file, CollectionConverters.asScala(sections).toList(), context.settings(), messages);
        generated = sendingValues(instrumented.source());
        if (messages.hasErrors()) return;
        evaluate(instrumented.copy(generated, instrumented.scalacOptionImports(), instrumented.dependencyImports(),
            instrumented.repositoryImports(), instrumented.fileImports(), instrumented.positionedDependencies(),
            instrumented.dependencies(), instrumented.repositories()));
      } catch (Throwable thrown) {
        messages.add("aborted", -1, 0, thrown.toString());
      }
    }

    /** mdoc prints values after the whole page has run, by when a later fence may have changed them. */
    String sendingValues(String program) {
      StringBuilder result = new StringBuilder();
      int section = -1;
      for (String line : program.split("\n", -1)) {
        if (line.strip().equals(START_SECTION)) section++;
        String prefix = section + ":";
        result.append(BINDER.matcher(line).replaceAll(binder -> {
          String key = prefix + binder.group(4) + ":" + binder.group(5);
          names.put(key, binder.group(2));
          return Matcher.quoteReplacement(String.format(
              "_root_.scala.Predef.locally { val mdocValue = _root_.repl.MdocValues.send(\"%s\", %s); %smdocValue%s }",
              key, binder.group(2), binder.group(1), binder.group(3)));
        })).append('\n');
      }
      return result + SEND_VALUE;
    }

    /** Keeps a value's text, and returns what mdoc is to get in its place. */
    @Override public Object apply(String key, Object value) {
      Modifier mod = sections.get(Integer.parseInt(key.split(":")[0])).mod();
      boolean shown = !(mod.isSilent() || mod.isInvisible() || mod.isPassthrough() || mod.isFailOrWarn());
      if (shown && value != scala.runtime.BoxedUnit.UNIT) {
        // What a toString method prints is not the example's output.
        scala.Function0<String> print = () -> ValuePrinter.print(value, mod.isToString());
        values.put(key, scala.Console.withOut(OutputStream.nullOutputStream(), print));
      }
      // mdoc's own printer would compute the elements of a lazy collection, and so change what the page does.
      boolean isLazy = value instanceof scala.collection.Iterable && !(value instanceof scala.collection.StrictOptimizedIterableOps);
      return isLazy ? null : value;
    }

    void refuse(Input fence) {
      messages.add("modifier", firstLine(fence) - 1, 0, "custom modifiers are not run");
    }

    void evaluate(Instrumented instrumented) {
      MarkdownCompiler compiler = context.compiler(instrumented);
      // mdoc places a message by comparing the fences' tokens with the generated program's. A fail or warn
      // fence is not in that program, and would attract the messages of any fence that resembles it.
      List<SectionInput> compiled = sections.stream()
          .map(s -> s.mod().isFailOrWarn() ? new SectionInput(s.input(), ParsedSource.empty(), s.mod()) : s)
          .collect(Collectors.toList());
      EvaluatedDocument document = MarkdownBuilder.buildDocument(
          compiler, messages, CollectionConverters.asScala(compiled).toList(), instrumented, name);
      List<EvaluatedSection> evaluated = toJava(document.sections());
      if (evaluated.size() < sections.size() && !messages.hasErrors()) {
        messages.add("aborted", -1, 0, "the examples stopped early, perhaps for lack of memory");
      }
      // The last section of a page that threw is the unfinished one.
      int finished = evaluated.size() - (messages.hasErrors() ? 1 : 0);
      for (int i = 0; i < finished; i++) {
        SectionInput source = sections.get(i);
        Modifier mod = source.mod();
        var section = new EvaluatedSection(evaluated.get(i).section(), source.input(), source.source(), mod);
        if (mod.isFailOrWarn()) {
          recordCompilerMessage(section, compiler);
        } else if (!mod.isCompileOnly()) {
          if (mod.isCrash()) recordCrash(section);
          recordOutput(section, i);
        }
      }
    }

    static <T> Optional<T> boundValue(EvaluatedSection section, Class<T> type) {
      return toJava(section.section().statements()).stream()
          .flatMap(statement -> toJava(statement.binders()).stream())
          .map(binder -> (Object) binder.value())
          .filter(type::isInstance)
          .map(type::cast)
          .findFirst();
    }

    /** A fail or warn fence is compiled by itself, after the fences before it, as in mdoc/internal/markdown/Renderer.scala. */
    void recordCompilerMessage(EvaluatedSection section, MarkdownCompiler compiler) {
      int line = firstLine(section.input());
      boolean mustFail = section.mod().isFail();
      Optional<FailSection> program = boundValue(section, FailSection.class);
      if (program.isEmpty()) return;
      Input input = new Input.String(program.get().code());
      List<Tree> trees = List.of(section.source().source());
      TokenEditDistance edit = TokenEditDistance.fromTrees(CollectionConverters.asScala(trees).toList(), input);
      Input.Slice fence = (Input.Slice) section.input();
      String said = compiler.fail(edit, input, new Position.Range(fence.input(), fence.start(), fence.end()));
      if (mustFail && !compiler.hasErrors()) messages.add("no-failure", line, 0, "");
      else if (!mustFail && compiler.hasErrors()) messages.add("no-warning", line, 0, "does not compile:\n" + said);
      else if (!mustFail && !compiler.hasWarnings()) messages.add("no-warning", line, 0, "compiles without one");
      else expect(line, mustFail ? "error" : "warning", said);
    }

    void recordCrash(EvaluatedSection section) {
      int line = firstLine(section.input());
      boundValue(section, CrashResult.Crashed.class).ifPresentOrElse(
          crashed -> expect(line, "exception", Messages.describe(crashed.e())),
          () -> messages.add("no-crash", line, 0, ""));
    }

    void expect(int line, String kind, String text) {
      expected.add(String.format("{\"line\":%d,\"kind\":\"%s\",\"text\":%s}", line, kind, json(text)));
    }

    void recordOutput(EvaluatedSection section, int index) {
      List<Statement> ran = toJava(section.section().statements());
      List<? extends Tree> trees = toJava(section.source().stats());
      int offset = firstLine(section.input());
      for (int i = 0; i < ran.size(); i++) {
        Tree first = trees.get(i);
        // mdoc runs a crash fence as one statement.
        Tree last = section.mod().isCrash() ? trees.get(trees.size() - 1) : first;
        String output = ran.get(i).out();
        List<String> defined = new ArrayList<>();
        for (Binder<?> binder : toJava(ran.get(i).binders())) {
          String key = index + ":" + binder.pos().startLine() + ":" + binder.pos().startColumn();
          String value = values.get(key);
          // mdoc numbers the unnamed values through the page, and differently in each version's tabs.
          String name = first instanceof scala.meta.Defn ? names.get(key) : "res";
          if (value == null) continue;
          defined.add(String.format("{\"name\":%s,\"type\":%s,\"text\":%s}", json(name), json(binder.tpeString()), json(value)));
        }
        statements.add(String.format("{\"firstLine\":%d,\"lastLine\":%d,\"isDefinition\":%b,\"output\":%s,\"values\":%s}",
            offset + first.pos().startLine(), offset + last.pos().endLine(), first instanceof scala.meta.Defn,
            json(cutShort(output, OUTPUT_LIMIT)), defined));
      }
    }

    static int firstLine(Input fence) {
      Input.Slice slice = (Input.Slice) fence;
      return new Position.Range(slice.input(), slice.start(), slice.start()).startLine();
    }

    /** The start of the statement behind a line of the generated program, counted from 1. */
    int statementAt(int generatedLine) {
      int section = -1;
      int line = 0;
      for (String text : generated.lines().limit(generatedLine).collect(Collectors.toList())) {
        Matcher statement = STATEMENT.matcher(text);
        if (statement.matches()) line = Integer.parseInt(statement.group(1));
        if (text.strip().equals(START_SECTION)) {
          section++;
          line = 0;
        }
      }
      return section < 0 || section >= sections.size() ? -1 : firstLine(sections.get(section).input()) + line;
    }

    int runningLine() {
      return Thread.getAllStackTraces().values().stream()
          .flatMap(Arrays::stream)
          .filter(frame -> name.equals(frame.getFileName()))
          .map(frame -> statementAt(frame.getLineNumber() < 0 ? 0 : frame.getLineNumber()))
          .filter(line -> line >= 0)
          .findFirst()
          .orElse(-1);
    }

    String outcome() {
      return "{\"messages\":" + messages.all + ",\"statements\":" + statements + ",\"expected\":" + expected + "}";
    }
  }

  /**
   * Writes a value much as it would be written in code. mdoc uses pprint for Scala 2 and toString for Scala 3,
   * so with its printers the same value would look like a difference between the versions.
   */
  static class ValuePrinter {
    static final int MOST_ELEMENTS = 100;
    static final int MOST_CHARACTERS = 10_000;
    static final int DEEPEST = 20;

    static String print(Object value, boolean plain) {
      try {
        return cutShort(plain ? String.valueOf(value) : show(value, 0), MOST_CHARACTERS);
      } catch (RuntimeException | StackOverflowError thrown) {
        return "<toString throws " + thrown.getClass().getName() + ">";
      }
    }

    static String show(Object value, int depth) {
      if (value == null) return "null";
      if (depth > DEEPEST) return ELLIPSIS;
      if (value instanceof String text) return quote(text, "\"");
      if (value instanceof Character character) return quote(character.toString(), "'");
      if (value.getClass().isArray()) {
        return "Array" + elements(scala.collection.mutable.ArraySeq.make(value), depth);
      }
      // A value is taken apart only if its toString is the standard one, and a lazy collection never is.
      String text = String.valueOf(value);
      if (text.matches("<function\\d+>")) return "<function>";
      String name = text.substring(0, Math.max(0, text.indexOf('(')));
      if (value instanceof scala.collection.StrictOptimizedIterableOps && text.endsWith(")")
          && value instanceof scala.collection.Iterable<?> items && text.equals(items.mkString(name + "(", ", ", ")"))) {
        return name + elements(items, depth);
      }
      if (value instanceof scala.Product product && text.equals(product.productIterator().mkString(name + "(", ",", ")"))) {
        return name + fields(product, depth);
      }
      return text;
    }

    static String elements(scala.collection.Iterable<?> items, int depth) {
      StringJoiner shown = new StringJoiner(", ", "(", ")");
      var iterator = items.iterator();
      for (int count = 0; iterator.hasNext() && count < MOST_ELEMENTS; count++) {
        Object item = iterator.next();
        shown.add(items instanceof scala.collection.Map && item instanceof scala.Tuple2<?, ?> pair
            ? show(pair._1(), depth + 1) + " -> " + show(pair._2(), depth + 1)
            : show(item, depth + 1));
      }
      if (iterator.hasNext()) shown.add(ELLIPSIS);
      return shown.toString();
    }

    static String fields(scala.Product product, int depth) {
      // Nobody writes Some(value = 1), or names the fields of a tuple.
      boolean named = !product.getClass().getName().startsWith("scala.");
      StringJoiner shown = new StringJoiner(", ", "(", ")");
      for (int i = 0; i < product.productArity(); i++) {
        String name = named ? product.productElementName(i) : "";
        shown.add((name.isEmpty() ? "" : name + " = ") + show(product.productElement(i), depth + 1));
      }
      return shown.toString();
    }

    static String quote(String text, String mark) {
      String escaped = text.replace("\\", "\\\\").replace(mark, "\\" + mark);
      return mark + escaped.replace("\n", "\\n").replace("\r", "\\r").replace("\t", "\\t") + mark;
    }
  }

  /** Collects what mdoc reports. An error's kind is that of the stage that is running. */
  static class Messages extends ConsoleReporter {
    // How mdoc/internal/markdown/MarkdownCompiler.scala words a message that it cannot place in a fence.
    static final Pattern GENERATED = Pattern.compile("(?s)\\s*\\S+:(\\d+) \\(mdoc generated code\\)\\s*(.*)");

    final List<String> all = new CopyOnWriteArrayList<>();
    volatile String errorKind;
    volatile boolean failed;
    volatile Page page;

    Messages() {
      super(new PrintStream(OutputStream.nullOutputStream()), ConsoleReporter.$lessinit$greater$default$2());
    }

    void begin(Page next) {
      page = next;
      all.clear();
      failed = false;
      errorKind = "modifier";
    }

    void add(String kind, int line, int column, String text) {
      failed |= !kind.equals("warning");
      all.add(String.format("{\"kind\":\"%s\",\"line\":%d,\"column\":%d,\"text\":%s}", kind, line, column, json(text)));
    }

    void add(String kind, Position position, String text) {
      Matcher generated = GENERATED.matcher(text);
      if (position instanceof Position.Range) {
        int offset = position.input() instanceof Input.Slice ? Page.firstLine(position.input()) : 0;
        add(kind, offset + position.startLine(), position.startColumn(), text);
      } else if (generated.matches()) {
        // The message ends with a line of the generated program and, in Scala 2, a caret.
        String message = generated.group(2).stripTrailing().replaceFirst("\\R.*(\\R\\s*\\^)?\\z", "");
        add(kind, page.statementAt(Integer.parseInt(generated.group(1))), 0, message);
      } else {
        add(kind, -1, 0, text);
      }
    }

    static String describe(Throwable thrown) {
      // After a reset the fences are the body of an object, whose initialiser wraps what they throw.
      boolean wrapped = thrown instanceof ExceptionInInitializerError && thrown.getCause() != null;
      return (wrapped ? thrown.getCause() : thrown).toString();
    }

    @Override public boolean hasErrors() { return failed; }
    @Override public void error(String text) { add(errorKind, -1, 0, text); }
    @Override public void error(Position position, String text) { add(errorKind, position, text); }
    @Override public void error(Throwable thrown) { add("exception", -1, 0, describe(thrown)); }
    @Override public void error(Position position, Throwable thrown) { add("exception", position, describe(thrown)); }
    @Override public void warning(Position position, String text) { add("warning", position, text); }
  }
}
