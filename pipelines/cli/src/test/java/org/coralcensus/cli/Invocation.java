package org.coralcensus.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** One command line, run in this process. */
record Invocation(int exit, String out, String err) {
  static Invocation of(Object... arguments) {
    var out = new StringWriter();
    var err = new StringWriter();
    int exit =
        Main.run(
            new PrintWriter(out),
            new PrintWriter(err),
            Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    return new Invocation(exit, out.toString(), err.toString());
  }

  /** The words that run the same command in a process of its own. */
  static List<String> asProcess(Object... arguments) {
    Stream<String> java =
        Stream.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName());
    return Stream.concat(java, Arrays.stream(arguments).map(String::valueOf)).toList();
  }
}
