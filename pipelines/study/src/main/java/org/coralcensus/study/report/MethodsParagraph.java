package org.coralcensus.study.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.figures.page.Digits;
import org.coralcensus.imaging.outline.DrawnBy;
import org.coralcensus.models.ModelKind;
import org.coralcensus.study.census.PlotMethods;
import org.coralcensus.study.census.PlotSummary;
import org.coralcensus.study.settings.Settings;
import org.coralcensus.study.settings.StudyModel;
import org.coralcensus.tables.grid.Numbers;
import org.coralcensus.tables.results.Version;
import org.coralcensus.tracking.census.Fate;
import org.coralcensus.tracking.plot.Rules;

/** What a run did, in the words of a paper's methods. It names only what this run used. */
public record MethodsParagraph(
    Settings settings, List<PlotSummary> plots, List<ModelReport> models) {
  public static final String FILE_NAME = "methods.txt";

  private static final Map<String, String> SCALES =
      Map.of(
          "mm_per_px", "a stated pixel size",
          "frame", "the corners of a frame of known size",
          "plate", "the corners of a plate of known size",
          "line", "a line of known length",
          "landmarks", "distances between landmarks shared with another survey",
          "inter_coral",
              "distances between colonies shared with another survey, after Elahi et al. 2016",
          "features", "image features shared with another survey",
          "registered", "a pixel grid shared with another survey");
  private static final Map<String, String> ALIGNMENTS =
      Map.of(
          "features",
          "matching image features",
          "colonies",
          "the pattern of colony positions",
          "landmarks",
          "marked landmarks",
          "tags",
          "tagged colonies",
          "frame",
          "the corners of the frame",
          "registered",
          "their shared pixel grid",
          "map",
          "their map coordinates",
          "pixels",
          "correlating the shadows of the relief");
  private static final Map<String, String> MAKERS =
      Map.of(
          DrawnBy.PERSON.word(), "drawn by hand",
          DrawnBy.MACHINE.word(), "made automatically",
          DrawnBy.CORRECTED.word(), "made automatically and then corrected by hand",
          DrawnBy.IMPORTED.word(), "imported from other software");
  private static final Map<String, String> ENGINES =
      Map.of(
          "sam",
          "the pretrained networks SAM 2.1 and DINOv2",
          "builtin",
          "the program's built-in engine");

  public String text() {
    return Stream.of(
            extent(), outlines(), lenses(), scales(), alignments(), fates(), decisions(), fits())
        .filter(sentence -> !sentence.isEmpty())
        .collect(Collectors.joining(" "));
  }

  private String extent() {
    return "We measured "
        + Captions.count(total(PlotSummary::colonies), "colony")
        + " in "
        + Captions.count(total(plot -> plot.photos() - plot.failedPhotos()), "image")
        + " of "
        + Captions.count(plots.size(), "plot")
        + " ("
        + Captions.years(plots)
        + ") with Coral Census "
        + Version.current()
        + ".";
  }

  private String outlines() {
    int unreviewed = total(plot -> plot.methods().unreviewed());
    return sentence(
            "Colony outlines were ",
            PlotMethods::makers,
            "outline",
            maker -> MAKERS.getOrDefault(maker, maker),
            ".")
        + sentence(
            " Automatic outlining used ",
            PlotMethods::engines,
            "outline",
            engine -> ENGINES.getOrDefault(engine, engine),
            ".")
        + (unreviewed == 0
            ? ""
            : " Nobody reviewed " + Captions.number(unreviewed) + " of the automatic outlines.");
  }

  private String lenses() {
    int corrected = total(plot -> plot.methods().lensCorrected());
    return corrected == 0
        ? "Lens distortion was not corrected."
        : "Outlines were corrected for lens distortion in "
            + Captions.count(corrected, "image")
            + ".";
  }

  private String scales() {
    String sentence =
        sentence(
            "Planar areas were scaled by ",
            PlotMethods::scales,
            "image",
            label -> SCALES.getOrDefault(label, label.replace('_', ' ')),
            ".");
    return sentence.isEmpty() ? "No image had a scale, so no areas were measured." : sentence;
  }

  private String alignments() {
    double[] errors =
        plots.stream()
            .flatMapToDouble(plot -> Arrays.stream(plot.methods().alignmentErrorsMm()))
            .sorted()
            .toArray();
    double median =
        errors.length == 0 ? 0 : (errors[(errors.length - 1) / 2] + errors[errors.length / 2]) / 2;
    return sentence(
        "Repeat images were aligned by ",
        PlotMethods::alignments,
        "pair",
        label -> ALIGNMENTS.getOrDefault(label, label.replace('_', ' ')),
        (median > 0 ? ", with a median error of " + Digits.supported(median, median) + " mm" : "")
            + ", and colonies were matched by the overlap of their outlines or by their tags.");
  }

  private String fates() {
    Rules rules = settings.rules();
    Map<Fate, Integer> fates = PlotSummary.fatesOf(plots);
    if (fates.isEmpty()) {
      return "";
    }
    return "A change in area of more than "
        + Numbers.significant(100 * rules.stasisShare(), 6)
        + "% counted as growth or shrinkage. "
        + "A colony counted as dead only where a later, outlined image showed its place without it"
        + (rules.allowedGap() == 0
            ? ". "
            : ", and it was not found again after at most "
                + Captions.count(rules.allowedGap(), "missed survey")
                + ". ")
        + "A new colony of at most "
        + Numbers.significant(rules.recruitLimitCm2(), 6)
        + " cm² on ground seen bare before counted as a recruit. "
        + "The areas of a colony's pieces were summed. The fate was unknown in "
        + Captions.number(fates.getOrDefault(Fate.UNKNOWN, 0))
        + " of "
        + Captions.count(fates.values().stream().mapToInt(count -> count).sum(), "colony interval")
        + ".";
  }

  private String decisions() {
    int decisions = total(plot -> plot.methods().decisions());
    return decisions == 0
        ? ""
        : "We recorded " + Captions.count(decisions, "manual decision") + " on links and fates.";
  }

  private String fits() {
    Set<String> fitted =
        models.stream()
            .filter(model -> model.page().isPresent())
            .map(ModelReport::name)
            .collect(Collectors.toSet());
    List<String> fits =
        settings.models().stream()
            .filter(model -> fitted.contains(model.name()))
            .map(MethodsParagraph::fit)
            .toList();
    return fits.isEmpty() ? "" : "To these transitions we fitted " + listed(fits) + ".";
  }

  private static String fit(StudyModel model) {
    ModelKind kind = model.run().kind();
    Map<String, String> values = model.settings();
    String options =
        kind.flags().stream()
            .filter(flag -> !flag.isFile())
            .filter(
                flag ->
                    flag.name().equals("bootstrap")
                        || !values
                            .getOrDefault(flag.name(), flag.fallback())
                            .equals(flag.fallback()))
            .filter(flag -> !values.getOrDefault(flag.name(), "").isEmpty())
            .map(flag -> flag.name().replace('-', ' ') + " = " + values.get(flag.name()))
            .collect(Collectors.joining("; "));
    return (kind == ModelKind.IPM
            ? "an integral projection model"
            : kind == ModelKind.MATRIX
                ? "a size-class matrix model"
                : "a " + kind.word() + " model")
        + (options.isEmpty() ? "" : " (" + options + ")");
  }

  /** Lists the ways that were used, the commonest first. Empty if none was. */
  private String sentence(
      String start,
      Function<PlotMethods, Map<String, Integer>> ways,
      String noun,
      UnaryOperator<String> wording,
      String end) {
    Map<String, Integer> counts = new TreeMap<>();
    plots.forEach(
        plot ->
            ways.apply(plot.methods())
                .forEach((way, count) -> counts.merge(wording.apply(way), count, Integer::sum)));
    List<String> parts =
        counts.entrySet().stream()
            .sorted(Comparator.comparingInt(way -> -way.getValue()))
            .map(way -> way.getKey() + " (" + Captions.count(way.getValue(), noun) + ")")
            .toList();
    return parts.isEmpty() ? "" : start + listed(parts) + end;
  }

  private static String listed(List<String> parts) {
    int last = parts.size() - 1;
    return last == 0
        ? parts.get(0)
        : String.join(", ", parts.subList(0, last)) + " and " + parts.get(last);
  }

  private int total(ToIntFunction<PlotSummary> count) {
    return plots.stream().mapToInt(count).sum();
  }
}
