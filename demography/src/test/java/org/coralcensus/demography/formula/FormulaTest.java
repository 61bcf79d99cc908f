package org.coralcensus.demography.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coralcensus.demography.census.Measurement;
import org.coralcensus.demography.census.Outcome;
import org.coralcensus.demography.census.TimeStep;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.demography.census.TransitionDetails;
import org.coralcensus.demography.vital.ScaledTransition;
import org.coralcensus.demography.vital.SizeScale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected names are those of R's model.matrix. */
class FormulaTest {
  private static List<ScaledTransition> rows() {
    return ScaledTransition.allOf(
        IntStream.range(0, 36)
            .mapToObj(
                i ->
                    new Transition(
                        "",
                        i % 2 == 0 ? "South" : "North",
                        "p" + i / 2 % 3,
                        "c" + i,
                        "",
                        null,
                        Double.NaN,
                        i + 1,
                        i + 2,
                        Outcome.SURVIVED,
                        true,
                        Double.NaN,
                        new TransitionDetails(
                            Map.of(
                                "depth",
                                Integer.toString(new int[] {10, 2, 1}[i / 12]),
                                "water temp",
                                Integer.toString(i % 5)),
                            Measurement.PLAIN,
                            Measurement.PLAIN,
                            false,
                            false)))
            .toList(),
        SizeScale.LINEAR,
        TimeStep.UNKNOWN);
  }

  private static Design design(String text) {
    List<Formula> formulas = List.of(Formula.parse(text));
    var covariates =
        new Covariates(
            formulas,
            Covariates.numericColumns(
                formulas, rows().stream().map(ScaledTransition::row).toList()),
            rows());
    return new Design(formulas.get(0), covariates, covariates.census());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      size * site + I(size^2); size,siteSouth,I(size^2),size:siteSouth
      ~ 1 + site:size + size; size,siteSouth:size
      size:site; size:siteNorth,size:siteSouth
      (size + depth) * site; size,depth,siteSouth,size:siteSouth,depth:siteSouth
      factor(depth) + `water temp`; factor(depth)2,factor(depth)10,`water temp`
      size + size + (1 + size|site); size
      """)
  void columnsAreNamedAndOrderedAsInR(String formula, String names) {
    assertThat(String.join(",", design(formula).names())).isEqualTo("(Intercept)," + names);
  }

  @Test
  void plotsOfOneNameAtTwoSitesAreTwoPlots() {
    assertThat(design("(1|plot)").groupNames(0)).hasSize(6).contains("North/p0", "South/p0");
  }

  @Test
  void aSlashNestsGroups() {
    assertThat(Formula.parse("(1|site/plot)").random())
        .extracting(Formula.RandomTerm::name)
        .containsExactly("site", "site:plot");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      size + dpeth; 7; missing from the table
      size + (1|plot; 14; closing parenthesis
      size^2; 4; I()
      log(size); 0; no function
      size + 1|plot; 8; parentheses
      size * (1|plot); 15; only with +
      0 + size; 0; intercept
      size +; 6; name of a column
      I(site^2); 2; not a column of numbers
      (depth|plot); 1; only on size
      """)
  void aMistakeIsPointedAt(String formula, int position, String words) {
    assertThatThrownBy(() -> design(formula))
        .hasMessageContaining(words)
        .hasMessageEndingWith(formula + "\n    " + " ".repeat(position) + "^");
  }

  @Test
  void anyTextIsAFormulaOrAMistake() {
    List<String> pieces =
        List.of(
            "size", "site", "1", "+", "+", "*", ":", "(", ")", "|", "I(", "^2", "`", "/", " ", "~",
            "factor(");
    var random = new SplittableRandom(1);
    int formulas = 0;
    for (int trial = 0; trial < 5000; trial++) {
      String text =
          random
              .ints(random.nextInt(8), 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining());
      try {
        formulas += Formula.parse(text).text().isEmpty() ? 0 : 1;
      } catch (FormulaException e) {
        assertThat(e.pointer()).contains(text.strip());
      }
    }
    assertThat(formulas).isPositive();
  }
}
