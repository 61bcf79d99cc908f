package org.coralcensus.demography.formula;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The right side of an R formula (Wilkinson and Rogers 1973), with random terms as lme4 writes
 * them. There is always an intercept.
 *
 * @param terms each the product of its variables, in R's order: main effects first
 * @param positions where each column is first named in the text
 */
public record Formula(
    String text,
    List<List<Variable>> terms,
    List<RandomTerm> random,
    Map<String, Integer> positions) {
  /** The roles that are always factors. */
  public static final List<String> ROLES = List.of("site", "plot", "colony", "taxon", "period");

  /** Such as (1 + size|site:plot). */
  public record RandomTerm(List<String> columns, boolean hasSlope) {
    public String name() {
      return String.join(":", columns);
    }
  }

  /** Throws {@link FormulaException}. */
  public static Formula parse(String text) {
    return new FormulaParser(text.strip()).formula();
  }

  /** The columns that it needs besides what every row has: size, and the roles but the taxon. */
  public List<String> extraColumns() {
    return positions.keySet().stream()
        .filter(
            name -> !name.equals(Variable.SIZE) && (name.equals("taxon") || !ROLES.contains(name)))
        .toList();
  }

  /** Points at a column that it names. */
  public FormulaException mistakeAt(String column, String problem) {
    return new FormulaException(text, positions.getOrDefault(column, 0), problem);
  }

  /** Whether setting a column, among these others, can change what it predicts. */
  public boolean responds(String column, Set<String> set) {
    return terms.stream()
            .flatMap(List::stream)
            .anyMatch(variable -> variable.column().equals(column))
        || random.stream()
            .anyMatch(term -> term.columns().contains(column) && set.containsAll(term.columns()));
  }
}
