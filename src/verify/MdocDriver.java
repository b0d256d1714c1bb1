import java.io.*;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.regex.*;
import java.util.stream.Collectors;
import mdoc.MainSettings;
import mdoc.document.Statement;
import mdoc.internal.cli.*;
import mdoc.internal.io.ConsoleReporter;
import mdoc.internal.markdown.*;
import scala.jdk.javaapi.CollectionConverters;
import scala.meta.Tree;
import scala.meta.inputs.Input;
import scala.meta.inputs.Position;

/**
 * Keeps one mdoc warm. Each line of input is "SECONDS FILE", and is answered by one line of JSON in the
 * shape of outcome.ts. It calls mdoc's stages one by one because mdoc's finished Markdown does not tell
 * which statement printed what. It is Java so that one source serves both Scala versions.
 */
public class MdocDriver {
  static final PrintStream REPLIES =
      new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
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
      Thread worker = new Thread(page);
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

  static <T> List<T> list(scala.collection.Seq<T> items) {
    return CollectionConverters.asJava(items);
  }

  static String json(String text) {
    return text.chars()
        .mapToObj(c -> c < ' ' || c > '~' || c == '"' || c == '\\' ? String.format("\\u%04x", c) : "" + (char) c)
        .collect(Collectors.joining("", "\"", "\""));
  }

  /** One Markdown file on its way through mdoc. Lines and columns count from 0; line -1 is unknown. */
  static class Page implements Runnable {
    static final Pattern STATEMENT = Pattern.compile("\\s*\\$doc\\.startStatement\\((\\d+),.*");
    static final int OUTPUT_LIMIT = 1 << 20;

    final String name;
    final Context context;
    final Messages messages;
    final List<String> statements = new CopyOnWriteArrayList<>();
    final List<SectionInput> sections = new CopyOnWriteArrayList<>();
    volatile String generated = "";

    Page(String name, Context context, Messages messages) {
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
        for (StringFenceInput fence : list(fences._2())) refuse(fence.input());
        for (PreFenceInput fence : list(fences._3())) refuse(fence.input());
        messages.errorKind = "syntax";
        for (ScalaFenceInput fence : list(fences._1())) {
          sections.add(SectionInput.apply(fence.input(), fence.mod(), context));
        }
        messages.errorKind = "compile";
        Instrumented instrumented =
            Instrumenter$.MODULE$.instrument(file, CollectionConverters.asScala(sections).toList(), context.settings(), messages);
        generated = instrumented.source();
        if (!messages.hasErrors()) evaluate(instrumented);
      } catch (Throwable thrown) {
        messages.add("aborted", -1, 0, thrown.toString());
      }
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
      List<EvaluatedSection> evaluated = list(document.sections());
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
          messages.errorKind = mod.isFail() ? "no-failure" : "no-warning";
          Renderer.renderEvaluatedSection(document, section, messages, context.settings().variablePrinter(), compiler);
        } else if (!mod.isCompileOnly()) {
          messages.errorKind = "no-crash";
          if (mod.isCrash()) Renderer.renderCrashSection(section, messages, document.edit());
          recordOutput(section);
        }
      }
    }

    void recordOutput(EvaluatedSection section) {
      List<Statement> ran = list(section.section().statements());
      List<? extends Tree> trees = list(section.source().stats());
      int offset = firstLine(section.input());
      for (int i = 0; i < ran.size(); i++) {
        Tree first = trees.get(i);
        // mdoc runs a crash fence as one statement.
        Tree last = section.mod().isCrash() ? trees.get(trees.size() - 1) : first;
        String output = ran.get(i).out();
        statements.add(String.format("{\"firstLine\":%d,\"lastLine\":%d,\"isDefinition\":%b,\"output\":%s}",
            offset + first.pos().startLine(), offset + last.pos().endLine(), first instanceof scala.meta.Defn,
            json(output.substring(0, Math.min(output.length(), OUTPUT_LIMIT)))));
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
        if (text.strip().equals("$doc.startSection();")) {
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
      return "{\"messages\":" + messages.all + ",\"statements\":" + statements + "}";
    }
  }

  /** Collects what mdoc reports. An error's kind is that of the stage that is running. */
  static class Messages extends ConsoleReporter {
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
