package org.coralcensus.models.input;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.demography.census.TransitionDetails;
import org.coralcensus.demography.census.Unit;
import org.coralcensus.demography.estimate.RandomTrials;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.models.option.Execution;
import org.coralcensus.models.report.Findings;
import org.coralcensus.models.report.Report;
import org.coralcensus.models.report.Words;
import org.coralcensus.tables.layout.CensusTable;
import org.coralcensus.tables.layout.Contradiction;
import org.coralcensus.tables.layout.LayoutOptions;

/**
 * A table's transitions, by group in the order of their names.
 *
 * @param layout how side tables are read too
 */
public record Census(
    Path file,
    SortedMap<String, List<Transition>> groups,
    SizeLabels measure,
    Report.Source source,
    LayoutOptions layout,
    List<String> columns) {
  /** The name of the one group of a table that has no groups. */
  public static final String ALL = "all";

  private static final int MOST_GROUPS = 1000;

  public static Census read(Path file, LayoutOptions layout) {
    CensusTable table = CensusTable.read(file, layout);
    var groups =
        new TreeMap<>(
            table.transitions().stream().collect(Collectors.groupingBy(Transition::group)));
    if (groups.isEmpty()) {
      throw new InputException(
          file,
          "holds no colony that was followed from one survey to the next",
          "A model needs at least two surveys");
    }
    if (groups.size() > MOST_GROUPS) {
      throw new InputException(
          file,
          "has " + groups.size() + " groups, and the limit is 1,000",
          "Choose coarser groups with --by");
    }
    String nameless = groups.size() == 1 ? ALL : "(no name)";
    Optional.ofNullable(groups.remove("")).ifPresent(rows -> groups.put(nameless, rows));
    return new Census(
        file,
        groups,
        new SizeLabels(table.unit().isArea(), table.unit().label()),
        new Report.Source(
            FileNames.name(file),
            table.account(),
            table.contradictions().stream().map(Contradiction::sentence).toList()),
        layout,
        table.columns());
  }

  /** For a model whose every rate is given. */
  public static Census none(LayoutOptions layout) {
    return new Census(
        Path.of(""),
        new TreeMap<>(Map.of(ALL, List.of())),
        SizeLabels.UNKNOWN,
        new Report.Source("From given coefficients", List.of(), List.of()),
        layout,
        List.of());
  }

  /** One group after another. See {@link Findings#of} for the key and label. */
  public List<Findings> fitEach(
      Execution execution, String key, String label, BiConsumer<List<Transition>, Findings> fit) {
    return fitEach(execution, 1, key, label, fit);
  }

  /** So many groups at once. */
  public List<Findings> fitEach(
      Execution execution,
      int threads,
      String key,
      String label,
      BiConsumer<List<Transition>, Findings> fit) {
    var all = List.copyOf(groups.entrySet());
    return RandomTrials.sideBySide(
        all.size(),
        threads,
        i -> {
          execution
              .progress()
              .accept(Words.fill("Fitting {} ({} of {})", all.get(i).getKey(), i + 1, all.size()));
          return Findings.of(
              all.get(i).getKey(),
              key,
              label,
              findings -> fit.accept(all.get(i).getValue(), findings));
        });
  }

  /**
   * Takes the fates from a second table, which must hold every survivor of this one. Its other
   * survivors count for survival only.
   */
  public Census withFatesFrom(Path other) {
    Census fates = read(other, layout);
    var joined = new TreeMap<String, List<Transition>>();
    var names = new TreeSet<>(groups.keySet());
    names.addAll(fates.groups().keySet());
    for (String name : names) {
      var followed = new LinkedHashMap<Object, Transition>();
      fates.groups().getOrDefault(name, List.of()).forEach(row -> followed.put(identity(row), row));
      for (Transition row : groups.getOrDefault(name, List.of())) {
        Object key = identity(row);
        Transition known = followed.get(key);
        followed.put(key, known == null ? row : withCovariatesOf(known, row));
        if (row.showsSurvival() && (known == null || known.outcome() != row.outcome())) {
          throw new InputException(
              other,
              "has no row with the same fate for colony \""
                  + row.colony()
                  + "\" of "
                  + FileNames.name(file),
              "Give both tables the same groups, plots, colonies and dates");
        }
      }
      joined.put(name, List.copyOf(followed.values()));
    }
    Report.Source second = fates.source();
    return new Census(
        file,
        joined,
        measure,
        new Report.Source(
            source.name() + " and " + second.name(),
            Stream.concat(source.account().stream(), second.account().stream()).toList(),
            Stream.concat(source.warnings().stream(), second.warnings().stream()).toList()),
        layout,
        Stream.concat(columns.stream(), fates.columns().stream()).distinct().toList());
  }

  /** A covariate may stand in either table. */
  private static Transition withCovariatesOf(Transition other, Transition row) {
    if (other.details().covariates().isEmpty()) {
      return row;
    }
    TransitionDetails own = row.details();
    var covariates = new HashMap<>(other.details().covariates());
    covariates.putAll(own.covariates());
    return row.with(
        new TransitionDetails(covariates, own.start(), own.end(), own.fused(), own.unaligned()));
  }

  private static Object identity(Transition row) {
    return List.of(Unit.COLONY.keyOf(row).orElseGet(Object::new), row.period());
  }
}
