package org.coralcensus.cli;

import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import javax.management.JMException;
import javax.management.JMRuntimeException;
import javax.management.ObjectName;

/**
 * Keeps Java's optimising compiler to the loops over pixels and vertices. Left to itself, it takes
 * over a quarter of the processor's time in a run of 100 photos, mostly for streams, sorts and text
 * that gain little.
 *
 * <p>The rules are HotSpot's compiler directives (JEP 165), of which the first match counts. The
 * launcher could pass them as a flag, but Java would announce that on the standard output.
 */
final class CompilerRules {
  private CompilerRules() {}

  /** Returns at once, since reaching the compiler takes a tenth of a second. */
  static void applySoon() {
    var thread = new Thread(CompilerRules::apply, "coralcensus-compiler-rules");
    thread.setDaemon(true);
    thread.start();
  }

  /** Returns Java's answer, or the failure, which costs only time. */
  static String apply() {
    try (InputStream rules =
        Objects.requireNonNull(CompilerRules.class.getResourceAsStream("compiler-rules.json"))) {
      Path file = Files.createTempFile("coralcensus", ".json");
      file.toFile().deleteOnExit();
      Files.write(file, rules.readAllBytes());
      return String.valueOf(
          ManagementFactory.getPlatformMBeanServer()
              .invoke(
                  new ObjectName("com.sun.management:type=DiagnosticCommand"),
                  "compilerDirectivesAdd",
                  new Object[] {new String[] {"\"" + file + "\""}},
                  new String[] {String[].class.getName()}));
    } catch (IOException
        | JMException
        | JMRuntimeException
        | IllegalStateException
        | LinkageError e) {
      return e.toString();
    }
  }
}
