package org.coralcensus.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.coralcensus.fiji.install.PluginJar;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "install-plugin",
    description = "Put the Coral Census plugin into Fiji or ImageJ.",
    footer = {"%nExample:", "  coralcensus install-plugin ~/Fiji"})
final class InstallPluginCommand implements Runnable {
  @Parameters(
      paramLabel = "IMAGEJ_DIR",
      description = "The folder of Fiji or ImageJ, which holds plugins.")
  private Path imagej = Path.of("");

  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public void run() {
    PrintWriter out = spec.commandLine().getOut();
    out.println("Wrote " + PluginJar.install(imagej));
    out.println("Restart Fiji or ImageJ, and look under Plugins > Coral Census.");
  }
}
