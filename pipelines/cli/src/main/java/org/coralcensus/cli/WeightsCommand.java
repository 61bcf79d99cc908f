package org.coralcensus.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.coralcensus.imaging.weights.DownloadProgress;
import org.coralcensus.imaging.weights.PublishedModel;
import org.coralcensus.imaging.weights.Weights;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "weights",
    description = "Fetch the outlining networks now, for use without a network later.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  coralcensus weights",
      "  CORALCENSUS_WEIGHTS=/media/stick/weights coralcensus weights",
      "",
      "Fetches SAM 2.1 tiny and DINOv2 small (Meta, Apache-2.0; 244 MB) from Hugging",
      "Face, checks them, and replaces a damaged file. It goes on where an earlier try",
      "stopped. HTTPS_PROXY names a proxy, and HF_ENDPOINT a mirror."
    })
@SuppressWarnings("NullAway.Init")
final class WeightsCommand implements Callable<Integer> {
  private static final double MEGABYTE = 1e6;

  @Spec CommandSpec spec;

  static DownloadProgress progress(PrintWriter err) {
    var bar = new ProgressBar(err);
    return (title, bytes, total) ->
        bar.advance(
            "Fetching " + title + ", MB",
            (int) (bytes == total ? Math.ceil(total / MEGABYTE) : bytes / MEGABYTE),
            (int) Math.ceil(total / MEGABYTE));
  }

  @Override
  public Integer call() {
    Weights weights = Weights.standard();
    weights.fetch(progress(spec.commandLine().getErr()));
    for (PublishedModel model : weights.models()) {
      spec.commandLine().getOut().println(model.title() + " is ready: " + weights.fileOf(model));
    }
    return Main.DONE;
  }
}
