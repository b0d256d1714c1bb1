package tabtour.driver;

import java.util.*;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.*;
import java.util.stream.Collectors;
import mdoc.document.Binder;
import mdoc.document.CrashResult;
import mdoc.document.Statement;
import mdoc.internal.cli.*;
import mdoc.internal.document.FailSection;
import mdoc.internal.markdown.*;
import mdoc.internal.pos.TokenEditDistance;
import scala.jdk.javaapi.CollectionConverters;
import scala.meta.Tree;
import scala.meta.inputs.Input;
import scala.meta.inputs.Position;

/**
 * One Markdown file on its way through mdoc, in the stages of mdoc/internal/markdown/Processor.scala.
 * Lines and columns count from 0; line -1 is unknown.
 */
class Page implements Runnable {
  // The generated program's text is that of mdoc/internal/markdown/Instrumenter.scala.
  static final Pattern STATEMENT = Pattern.compile("\\s*\\$doc\\.startStatement\\((\\d+),.*");
  static final String START_SECTION = "$doc.startSection();";
  static final int OUTPUT_LIMIT = 1 << 20;

  final String name;
  final String markdown;
  final Context context;
  final Messages messages;
  final List<String> statements = new CopyOnWriteArrayList<>();
  final List<String> expected = new CopyOnWriteArrayList<>();
  final List<SectionInput> sections = new CopyOnWriteArrayList<>();
  final Values values = new Values(sections);
  volatile String generated = "";

  Page(String name, String markdown, Context context, Messages messages) {
    this.name = name;
    this.markdown = markdown;
    this.context = context;
    this.messages = messages;
    messages.begin(this);
  }

  @Override public void run() {
    try {
      InputFile file = InputFile.fromRelativeFilename(name, context.settings());
      Input input = new Input.VirtualFile(name, markdown);
      var fences = new Processor(context).collectFenceInputs(MarkdownFile.parse(input, file, context.settings()));
      messages.errorKind = "syntax";
      for (ScalaFenceInput fence : toJava(fences._1())) {
        sections.add(SectionInput.apply(fence.input(), fence.mod(), context));
      }
      messages.errorKind = "compile";
      Instrumented instrumented =
          Instrumenter$.MODULE$.instrument(file, CollectionConverters.asScala(sections).toList(), context.settings(), messages);
      generated = values.instrument(instrumented.source());
      if (messages.hasErrors()) return;
      evaluate(instrumented.copy(generated, instrumented.scalacOptionImports(), instrumented.dependencyImports(),
          instrumented.repositoryImports(), instrumented.fileImports(), instrumented.positionedDependencies(),
          instrumented.dependencies(), instrumented.repositories()));
    } catch (Throwable thrown) {
      messages.add("aborted", -1, 0, thrown.toString());
    }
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
    expected.add(String.format("{\"line\":%d,\"kind\":\"%s\",\"text\":%s}", line, kind, Text.json(text)));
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
        values.json(index, binder, first instanceof scala.meta.Defn).ifPresent(defined::add);
      }
      statements.add(String.format("{\"firstLine\":%d,\"lastLine\":%d,\"isDefinition\":%b,\"output\":%s,\"values\":%s}",
          offset + first.pos().startLine(), offset + last.pos().endLine(), first instanceof scala.meta.Defn,
          Text.json(Text.cutShort(output, OUTPUT_LIMIT)), defined));
    }
  }

  static <T> List<T> toJava(scala.collection.Seq<T> items) {
    return CollectionConverters.asJava(items);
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
