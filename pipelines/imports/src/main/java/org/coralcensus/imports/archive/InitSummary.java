package org.coralcensus.imports.archive;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells what was inferred of an archive, and what the user should check. */
final class InitSummary {
  private static final int PLOTS_SHOWN = 30;
  private static final int NAMED = 5;

  private InitSummary() {}

  static List<String> inferred(List<Guess> guesses) {
    Map<String, List<Guess>> plots = byPlot(guesses);
    List<String> lines = new ArrayList<>();
    lines.add(
        Phrases.count(guesses.size(), "photo")
            + " of "
            + Phrases.count(plots.size(), "plot")
            + ".");
    lines.add(
        "Plots from: "
            + sources(guesses, Guess::plotSource)
            + ". Dates from: "
            + sources(guesses, Guess::dateSource)
            + ".");
    int width = plots.keySet().stream().limit(PLOTS_SHOWN).mapToInt(String::length).max().orElse(0);
    plots.entrySet().stream()
        .limit(PLOTS_SHOWN)
        .forEach(
            plot ->
                lines.add(
                    "  "
                        + plot.getKey()
                        + " ".repeat(width - plot.getKey().length() + 2)
                        + plot.getValue().stream()
                            .map(guess -> guess.date().isEmpty() ? "no date" : guess.date())
                            .sorted()
                            .collect(Collectors.joining("  "))));
    if (plots.size() > PLOTS_SHOWN) {
      lines.add("  and " + (plots.size() - PLOTS_SHOWN) + " more");
    }
    return lines;
  }

  static List<String> doubts(List<Guess> guesses) {
    List<String> doubts = new ArrayList<>();
    Map<String, List<String>> pathsByDoubt = new LinkedHashMap<>();
    guesses.forEach(
        guess ->
            guess
                .doubts()
                .forEach(
                    doubt ->
                        pathsByDoubt
                            .computeIfAbsent(doubt, key -> new ArrayList<>())
                            .add(guess.path())));
    pathsByDoubt.forEach(
        (doubt, paths) -> doubts.add(Phrases.some(paths, NAMED) + ": " + doubt + "."));
    add(
        doubts,
        "No date was found; fill one in for",
        guesses.stream().filter(guess -> guess.date().isEmpty()));
    add(
        doubts,
        "Nothing tells the plot, so each is a plot of its own until you name it",
        guesses.stream().filter(guess -> guess.plotSource().isEmpty()));
    add(
        doubts,
        "Same plot and date, so they will be averaged as replicates",
        byPlot(guesses).values().stream()
            .flatMap(
                plot ->
                    plot.stream()
                        .collect(
                            Collectors.groupingBy(Guess::date, TreeMap::new, Collectors.toList()))
                        .values()
                        .stream())
            .filter(together -> together.size() > 1 && !together.get(0).date().isEmpty())
            .flatMap(List::stream));
    return doubts;
  }

  private static void add(List<String> doubts, String doubt, Stream<Guess> about) {
    List<String> paths = about.map(Guess::path).toList();
    if (!paths.isEmpty()) {
      doubts.add(doubt + ": " + Phrases.some(paths, NAMED) + ".");
    }
  }

  private static Map<String, List<Guess>> byPlot(List<Guess> guesses) {
    return guesses.stream()
        .collect(
            Collectors.groupingBy(
                guess ->
                    guess.site().isEmpty() ? guess.plot() : guess.site() + " / " + guess.plot(),
                TreeMap::new,
                Collectors.toList()));
  }

  private static String sources(List<Guess> guesses, Function<Guess, String> source) {
    return guesses.stream()
        .collect(Collectors.groupingBy(source, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .map(
            count ->
                (count.getKey().isEmpty() ? "nothing" : count.getKey())
                    + " ("
                    + count.getValue()
                    + ")")
        .collect(Collectors.joining(", "));
  }
}
