package tabtour.driver;

import java.io.*;
import java.nio.charset.StandardCharsets;
import java.util.*;
import java.util.concurrent.*;
import mdoc.MainSettings;
import mdoc.internal.cli.Context;
import mdoc.internal.cli.Settings;
import scala.jdk.javaapi.CollectionConverters;

/**
 * Keeps one mdoc warm. Each line of input is "SECONDS NAME MARKDOWN", with the Markdown in Base64, and is answered
 * by one line of JSON in the shape of outcome.ts. It calls mdoc's stages one by one because mdoc's finished Markdown
 * does not tell which statement printed what. It is Java so that one source serves every version of Scala.
 *
 * mdoc makes no promises about `mdoc.internal`. What is used of it was checked against scalameta/mdoc 2.6.1
 * (Scala 2.13) and 2.8.2 (Scala 3). Each class here names the files of mdoc that it follows.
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
      String[] request = requests.take().split(" ", 3);
      String markdown = new String(Base64.getDecoder().decode(request[2]), StandardCharsets.UTF_8);
      Page page = running = new Page(request[1], markdown, context, messages);
      Thread worker = new Thread(page.values, page);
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
}
