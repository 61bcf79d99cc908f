package org.coralcensus.cli;

import java.io.PrintWriter;
import java.util.Arrays;
import org.coralcensus.editing.propose.EngineChoice;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.segment.OutliningEngine;
import org.coralcensus.imaging.weights.Weights;
import picocli.CommandLine.Option;

/** The choice of outlining engine, for the commands that outline. */
final class EngineFlags {
  @Option(
      names = "--engine",
      paramLabel = "NAME",
      description = {
        "sam: pretrained networks, fetched from Hugging Face on first use (244 MB).",
        "builtin: needs no download, and is less accurate.",
        "auto (the default): sam, or builtin where sam cannot be had."
      })
  String name = "auto";

  OutliningEngine start(PrintWriter err) {
    EngineChoice choice =
        Arrays.stream(EngineChoice.values())
            .filter(one -> one.name().equalsIgnoreCase(name.replace("-", "")))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "There is no engine `" + name + "`. Give --engine auto, sam or builtin."));
    return choice.fetchAndStart(
        Weights.standard(),
        WeightsCommand.progress(err),
        notice -> err.println("coralcensus: " + notice));
  }
}
