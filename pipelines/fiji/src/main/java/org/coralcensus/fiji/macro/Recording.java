package org.coralcensus.fiji.macro;

import ij.plugin.frame.Recorder;

/** Writes commands into ImageJ's recorder, whether a menu or a button gave them. */
public final class Recording {
  private Recording() {}

  /** Keeps ImageJ from recording the running command by itself, without its options. */
  public static void suppress() {
    Recorder.disableCommandRecording();
  }

  public static void record(String command, String options) {
    if (Recorder.record) {
      Recorder.recordString((Recorder.scriptMode() ? "IJ." : "") + line(command, options));
    }
  }

  static String line(String command, String options) {
    // Without options, a macro would ask for them.
    String quoted = options.isEmpty() ? " " : options.replace("\\", "\\\\").replace("\"", "\\\"");
    return "run(\"" + command + "\", \"" + quoted + "\");\n";
  }
}
