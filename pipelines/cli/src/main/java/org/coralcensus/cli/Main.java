package org.coralcensus.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.coralcensus.imaging.InputException;

/** The entry point: runs one command and turns its outcome into an exit code. */
public final class Main {
  /** Done, doubts included. */
  static final int DONE = 0;

  /** Some photos failed, and the rest is written. */
  static final int PARTLY_DONE = 1;

  /** Nothing could be done. */
  static final int FAILED = 2;

  private Main() {}

  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    if (args.length > 0 && List.of("run", "shard").contains(args[0])) {
      CompilerRules.applySoon();
    }
    System.exit(
        run(
            new PrintWriter(System.out, true, StandardCharsets.UTF_8),
            new PrintWriter(System.err, true, StandardCharsets.UTF_8),
            WindowsArguments.restored(args, System.getenv(WindowsArguments.VARIABLE))));
  }

  static int run(PrintWriter out, PrintWriter err, String... args) {
    boolean debug = Arrays.asList(args).contains("--debug");
    try {
      return CoralCensusCommand.commandLine(args)
          .setOut(out)
          .setErr(err)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .setExpandAtFiles(false)
          .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, debug, err))
          .execute(args);
    } catch (OutOfMemoryError e) {
      err.println(
          "coralcensus: out of memory. Use fewer --threads, or allow more, as in"
              + " JAVA_OPTS=-Xmx4g.");
      return FAILED;
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int report(Exception failure, boolean debug, PrintWriter err) {
    err.println(
        "coralcensus: "
            + (failure instanceof InputException
                ? failure.getMessage()
                : "unexpected fault ("
                    + failure
                    + "). Please report it, with the output of --debug."));
    if (debug) {
      failure.printStackTrace(err);
    }
    return FAILED;
  }
}
