package org.coralcensus.fiji.command;

import java.util.List;
import org.coralcensus.fiji.macro.Field;
import org.coralcensus.fiji.macro.Options;

/**
 * One item of the menu.
 *
 * @param purpose heads its dialog
 */
record Command(String title, String purpose, List<Field> fields, Work work) {
  /** What it does. */
  interface Work {
    /** {@code watched} is false in a macro, which opens only the windows that it asks for. */
    void run(Options options, boolean watched);
  }
}
