package org.coralcensus.demography.formula;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.UndefinedException;
import org.coralcensus.demography.regression.ColumnBasis;
import org.coralcensus.demography.regression.Grouping;
import org.coralcensus.demography.vital.ScaledTransition;

/**
 * The columns that a formula gives on some rows, coded and named as R's model.matrix does. A
 * factor's baseline is the first of its levels that these rows hold.
 */
public final class Design {
  /** The time of a fit grows with the square of its columns. */
  private static final int MOST_COLUMNS = 300;

  /** A covariate to a power, or for a power of 0, whether a factor has a level. */
  private record Multiplier(int slot, int power, int level) {
    double of(double value) {
      return power == 0 ? (value == level ? 1 : 0) : power == 1 ? value : Math.pow(value, power);
    }
  }

  /** Every column is a power of size times something that does not depend on size. */
  record DesignColumn(String name, int sizePower, List<Multiplier> multipliers) {
    double withoutSize(double[] covariates) {
      double product = 1;
      for (int i = 0; i < multipliers.size(); i++) {
        product *= multipliers.get(i).of(covariates[multipliers.get(i).slot()]);
      }
      return product;
    }

    double at(ScaledTransition one) {
      double value = withoutSize(one.covariates());
      for (int i = 0; i < sizePower; i++) {
        value *= one.z();
      }
      return value;
    }

    private DesignColumn times(DesignColumn other) {
      return new DesignColumn(
          name.isEmpty() ? other.name : name + ":" + other.name,
          sizePower + other.sizePower,
          Stream.concat(multipliers.stream(), other.multipliers.stream()).toList());
    }
  }

  private final Formula formula;
  private final Covariates covariates;
  private final List<ScaledTransition> rows;
  private final List<DesignColumn> columns =
      new ArrayList<>(List.of(new DesignColumn("(Intercept)", 0, List.of())));
  private final Map<Integer, BitSet> levelsSeen = new HashMap<>();
  private final Set<String> constantFactors = new LinkedHashSet<>();
  private final List<Map<Double, Integer>> groupNumbers = new ArrayList<>();
  private final List<Grouping> groupings = new ArrayList<>();

  /** The rows must have every covariate. */
  public Design(Formula formula, Covariates covariates, List<ScaledTransition> rows) {
    this.formula = formula;
    this.covariates = covariates;
    this.rows = rows;
    for (int t = 0; t < formula.terms().size(); t++) {
      List<Variable> term = formula.terms().get(t);
      List<DesignColumn> product = List.of(new DesignColumn("", 0, List.of()));
      for (Variable variable : term) {
        List<DesignColumn> earlier = product;
        List<Variable> rest = term.stream().filter(other -> !other.equals(variable)).toList();
        // A factor needs no column for its baseline if the model already holds the rest of the
        // term.
        boolean hasBaseline =
            rest.isEmpty()
                || formula.terms().stream().limit(t).anyMatch(other -> other.containsAll(rest));
        List<DesignColumn> own = columnsOf(variable, hasBaseline);
        UndefinedException.unless(
            columns.size() + (long) own.size() * earlier.size() <= MOST_COLUMNS,
            "the formula has over 300 coefficients; a factor with many levels can be a random term, as in (1|plot)");
        product =
            own.stream()
                .flatMap(column -> earlier.stream().map(before -> before.times(column)))
                .toList();
      }
      columns.addAll(product);
    }
    formula.random().forEach(this::addGrouping);
  }

  public ColumnBasis basis() {
    return new ColumnBasis(
        columns.stream().map(column -> Sample.column(rows, column::at)).toArray(double[][]::new));
  }

  /** The mean of a predictor over these rows. */
  public double meanOf(ToDoubleFunction<ScaledTransition> predictor) {
    return Sample.mean(Sample.column(rows, predictor));
  }

  public List<Grouping> groupings() {
    return groupings;
  }

  public Formula formula() {
    return formula;
  }

  public List<String> names() {
    return columns.stream().map(DesignColumn::name).toList();
  }

  /** Factors of which these rows hold a single level, and which so have no effect. */
  public List<String> constantFactors() {
    return List.copyOf(constantFactors);
  }

  /** The factors whose levels are mostly numbers, each with one that is not. */
  public Map<String, String> strayWords() {
    var found = new LinkedHashMap<String, String>();
    formula.terms().stream()
        .flatMap(List::stream)
        .filter(
            variable ->
                !variable.isSize()
                    && !variable.asFactor()
                    && !Formula.ROLES.contains(variable.column()))
        .forEach(
            variable -> {
              List<String> levels = covariates.levels(covariates.slotOf(variable));
              List<String> words =
                  levels.stream().filter(level -> !Covariates.isNumber(level)).toList();
              if (!words.isEmpty() && 2 * words.size() < levels.size()) {
                found.put(variable.column(), words.get(0));
              }
            });
    return found;
  }

  /** The names of a random term's levels, in the order of their modes. */
  public List<String> groupNames(int term) {
    List<String> levels = covariates.levels(covariates.slotOf(formula.random().get(term)));
    return groupNumbers.get(term).keySet().stream()
        .map(code -> levels.get(code.intValue()))
        .toList();
  }

  List<DesignColumn> columns() {
    return columns;
  }

  Covariates covariates() {
    return covariates;
  }

  /** The number of a row's level in a random term, or −1 if the fit did not hold it. */
  int groupOf(int term, double[] codes) {
    return groupNumbers
        .get(term)
        .getOrDefault(codes[covariates.slotOf(formula.random().get(term))], -1);
  }

  /** Whether the fit held each of a row's levels. */
  boolean covers(double[] codes) {
    for (Map.Entry<Integer, BitSet> factor : levelsSeen.entrySet()) {
      if (!factor.getValue().get((int) codes[factor.getKey()])) {
        return false;
      }
    }
    return true;
  }

  private List<DesignColumn> columnsOf(Variable variable, boolean hasBaseline) {
    if (variable.isSize()) {
      return List.of(new DesignColumn(variable.label(), variable.power(), List.of()));
    }
    int slot = covariates.slotOf(variable);
    if (!covariates.isFactor(slot)) {
      return List.of(
          new DesignColumn(
              variable.label(), 0, List.of(new Multiplier(slot, variable.power(), 0))));
    }
    BitSet seen =
        levelsSeen.computeIfAbsent(
            slot,
            unused -> {
              var found = new BitSet();
              rows.forEach(one -> found.set((int) one.covariates()[slot]));
              return found;
            });
    if (seen.cardinality() < 2) {
      constantFactors.add(variable.column());
    }
    return seen.stream()
        .skip(hasBaseline ? 1 : 0)
        .mapToObj(
            level ->
                new DesignColumn(
                    variable.label() + covariates.levels(slot).get(level),
                    0,
                    List.of(new Multiplier(slot, 0, level))))
        .toList();
  }

  private void addGrouping(Formula.RandomTerm term) {
    int slot = covariates.slotOf(term);
    var numbers = new LinkedHashMap<Double, Integer>();
    int[] levelOfRow = new int[rows.size()];
    for (int i = 0; i < levelOfRow.length; i++) {
      levelOfRow[i] =
          numbers.computeIfAbsent(rows.get(i).covariates()[slot], unused -> numbers.size());
    }
    UndefinedException.unless(
        numbers.size() > 1,
        term.name()
            + " has only one level here, so its levels cannot vary; leave out that random term");
    UndefinedException.unless(
        numbers.size() * (term.hasSlope() ? 2 : 1) < rows.size(),
        term.name()
            + " has too few rows in each level to tell its effect from chance; leave out that random term");
    groupNumbers.add(numbers);
    groupings.add(new Grouping(levelOfRow, numbers.size(), term.hasSlope()));
  }
}
