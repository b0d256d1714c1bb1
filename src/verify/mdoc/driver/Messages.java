package tabtour.driver;

import java.io.*;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.*;
import mdoc.internal.io.ConsoleReporter;
import scala.meta.inputs.Input;
import scala.meta.inputs.Position;

/**
 * Collects what mdoc reports, as mdoc/internal/io/ConsoleReporter.scala would print it.
 * An error's kind is that of the stage that is running.
 */
class Messages extends ConsoleReporter {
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
    all.add(String.format("{\"kind\":\"%s\",\"line\":%d,\"column\":%d,\"text\":%s}", kind, line, column, Text.json(text)));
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
