package org.coralcensus.fiji.entry;

import ij.IJ;
import ij.Macro;
import ij.plugin.PlugIn;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/** What every menu item runs. It is built for Java 8, so that it can tell such users what to do. */
public final class Entry implements PlugIn {
  private static final int JAVA_NEEDED = 17;

  @Override
  public void run(String command) {
    call(command, Macro.getOptions());
  }

  /** Also for a macro's {@code call}, which works where ImageJ cannot build its menus. */
  public static void call(String command, String macroOptions) {
    String version = System.getProperty("java.specification.version");
    if (isTooOld(version)) {
      IJ.error("Coral Census", advice(version));
      return;
    }
    commands().accept(command, macroOptions);
  }

  static boolean isTooOld(String version) {
    return Integer.parseInt(version.split("\\.", -1)[0]) < JAVA_NEEDED;
  }

  static String advice(String version) {
    return "Coral Census needs Java "
        + JAVA_NEEDED
        + " or newer, and this ImageJ runs on Java "
        + version.replaceFirst("^1\\.", "")
        + ".\n \n"
        + "Install the \"Latest\" Fiji from https://fiji.sc, which comes with Java 21,\n"
        + "and put Coral_Census.jar in its plugins folder.\n"
        + "Or start this ImageJ with a newer Java from https://adoptium.net.";
  }

  /** By name, since Java 8 must not meet that class. */
  @SuppressWarnings("unchecked")
  private static BiConsumer<String, String> commands() {
    try {
      return ((Supplier<BiConsumer<String, String>>)
              Class.forName("org.coralcensus.fiji.entry.Isolation").getConstructor().newInstance())
          .get();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Coral_Census.jar is damaged. Install it again.", e);
    }
  }
}
