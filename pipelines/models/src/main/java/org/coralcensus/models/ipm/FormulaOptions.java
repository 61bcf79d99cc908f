package org.coralcensus.models.ipm;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.demography.formula.Covariates;
import org.coralcensus.demography.formula.Formula;
import org.coralcensus.demography.formula.FormulaException;
import org.coralcensus.demography.formula.Variable;
import org.coralcensus.demography.rates.ChosenRates;
import org.coralcensus.demography.rates.Formulas;
import org.coralcensus.demography.regression.LinearMixed;
import org.coralcensus.imaging.InputException;
import org.coralcensus.models.input.Census;
import org.coralcensus.models.option.Arguments;
import org.coralcensus.models.option.Flag;

/**
 * The formulas of growth and survival.
 *
 * @param settings the values of covariates at which λ is wanted
 * @param given words the mistakes that only the table can show
 */
public record FormulaOptions(
    ChosenRates.Candidates candidates,
    List<Map<String, String>> settings,
    Map<Flag, List<Formula>> byFlag,
    Arguments given) {
  static final Flag GROWTH =
      Flag.of(
              "growth-formula",
              "FORMULA",
              "The mean of the next z, as in R: 'size + depth + (1|plot)'. Repeat it to compare candidates by AIC.")
          .repeatable();
  static final Flag SURVIVAL =
      Flag.of("survival-formula", "FORMULA", "The logit of survival, in the same way.")
          .repeatable();
  static final Flag SD =
      Flag.of(
              "growth-sd-formula",
              "FORMULA",
              "The log of growth's sd. 'size' lets the scatter change with size.")
          .repeatable();
  static final Flag SHAPE =
      Flag.of(
              "growth-shape-formula",
              "FORMULA",
              "With --growth shash: its skew and its tails. By default they are constant.")
          .repeatable();
  private static final Flag CRITERION =
      Flag.of("mixed-fit", "reml|ml", "How random effects of growth are fitted. By default reml.");
  private static final Flag AT =
      Flag.of(
              "at",
              "COLUMN=A,B",
              "Also give λ at these values of a covariate. Repeat it for every combination.")
          .repeatable();
  static final List<Flag> FLAGS = List.of(GROWTH, SURVIVAL, AT, CRITERION, SD, SHAPE);

  private static final int MOST_SETTINGS = 200;
  private static final int MOST_CANDIDATES = 100;
  private static final String EXAMPLE = "A formula looks like size + depth + (1|plot)";

  static FormulaOptions from(Arguments given, boolean skewed) {
    given.refuse(!skewed, "without --growth shash", SHAPE);
    var byFlag = new LinkedHashMap<Flag, List<Formula>>();
    Function<Flag, List<Formula>> read =
        flag ->
            byFlag.computeIfAbsent(
                flag,
                unused ->
                    pointing(
                        given,
                        flag,
                        EXAMPLE,
                        () -> given.each(flag).stream().map(Formula::parse).toList()));
    List<Formula> shapes =
        skewed && !given.has(SHAPE) ? List.of(Formula.parse("1")) : read.apply(SHAPE);
    Flag mixed =
        Stream.of(SD, SHAPE)
            .filter(
                flag -> read.apply(flag).stream().anyMatch(formula -> !formula.random().isEmpty()))
            .findFirst()
            .orElse(GROWTH);
    List<Formulas> growth =
        pointing(
            given,
            mixed,
            "Use a plain term, such as + site",
            () -> Formulas.ofGrowth(read.apply(GROWTH), read.apply(SD), shapes));
    given.require(
        growth.size() <= MOST_CANDIDATES, GROWTH, "gives over 100 candidates", "Compare fewer");
    var candidates =
        new ChosenRates.Candidates(
            growth,
            read.apply(SURVIVAL).stream().map(Formulas::of).toList(),
            given
                .choice(CRITERION, LinearMixed.Criterion.class)
                .orElse(LinearMixed.Criterion.REML));
    given.refuse(candidates.all().isEmpty(), "without a formula", CRITERION, AT);
    return new FormulaOptions(candidates, settings(given, candidates.all()), byFlag, given);
  }

  private static List<Map<String, String>> settings(Arguments given, List<Formula> formulas) {
    List<String> known =
        formulas.stream()
            .flatMap(formula -> formula.positions().keySet().stream())
            .filter(name -> !name.equals(Variable.SIZE))
            .distinct()
            .toList();
    List<Map<String, String>> all = List.of(Map.of());
    for (String item : given.each(AT)) {
      String[] sides = item.split("=", 2);
      String column = sides[0].strip().replace("`", "");
      given.require(
          sides.length == 2,
          AT,
          "has no equals sign in \"" + item + "\"",
          "Give it as site=North,South");
      given.require(
          known.contains(column),
          AT,
          "names " + column + ", which is no covariate of any formula",
          known.isEmpty() ? "Add it to one" : "They have " + String.join(", ", known));
      given.require(
          !all.get(0).containsKey(column),
          AT,
          "names " + column + " twice",
          "List its values once, between commas");
      all =
          all.stream()
              .flatMap(
                  earlier ->
                      Arrays.stream(sides[1].split(",", -1))
                          .<Map<String, String>>map(
                              value -> {
                                var setting = new LinkedHashMap<>(earlier);
                                setting.put(column, value.strip());
                                return setting;
                              }))
              .toList();
      given.require(
          all.size() <= MOST_SETTINGS, AT, "gives over 200 combinations", "Ask for fewer values");
    }
    return given.has(AT) ? all : List.of();
  }

  public boolean isEmpty() {
    return candidates.all().isEmpty();
  }

  /** The columns that the table's rows must carry. */
  public List<String> covariates() {
    return candidates.all().stream()
        .flatMap(formula -> formula.extraColumns().stream())
        .distinct()
        .toList();
  }

  /** Checks the formulas and the settings against the table, and returns its numeric covariates. */
  Set<String> check(Census census) {
    var numeric = new HashSet<String>();
    if (isEmpty()) {
      return numeric;
    }
    List<Transition> rows = census.groups().values().stream().flatMap(List::stream).toList();
    String columns =
        "A formula can use size, site, plot, colony, taxon and period, and any column of "
            + census.source().name()
            + ": "
            + String.join(", ", census.columns().stream().filter(name -> !name.isBlank()).toList());
    byFlag.forEach(
        (flag, formulas) ->
            numeric.addAll(
                pointing(given, flag, columns, () -> Covariates.numericColumns(formulas, rows))));
    for (String column : settings.isEmpty() ? Set.<String>of() : settings.get(0).keySet()) {
      List<String> levels =
          census.groups().values().stream()
              .flatMap(own -> Covariates.valuesOf(column, own).stream())
              .distinct()
              .toList();
      for (Map<String, String> setting : settings) {
        String value = setting.getOrDefault(column, "");
        given.require(
            numeric.contains(column)
                ? Covariates.isNumber(value)
                : Covariates.indexOf(value, levels) >= 0,
            AT,
            "cannot set " + column + " to \"" + value + "\"",
            numeric.contains(column)
                ? "Give a number, with a dot for decimals"
                : "The table has "
                    + String.join(", ", levels.subList(0, Math.min(30, levels.size()))));
      }
    }
    return numeric;
  }

  private static <T> T pointing(Arguments given, Flag flag, String remedy, Supplier<T> work) {
    try {
      return work.get();
    } catch (FormulaException e) {
      throw new InputException(given.fault(flag, e.problem(), remedy).getMessage() + e.pointer())
          .because(e);
    }
  }
}
