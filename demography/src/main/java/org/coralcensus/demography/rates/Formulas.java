package org.coralcensus.demography.rates;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coralcensus.demography.estimate.Reported.Key;
import org.coralcensus.demography.formula.Formula;
import org.coralcensus.demography.formula.Variable;

/**
 * The formulas of one rate.
 *
 * @param main of growth's mean, or of survival's logit
 * @param sd of ln σ, if growth's sd is modelled
 * @param shape of ε and of ln δ, if growth is sinh–arcsinh; then there is an sd formula too
 */
public record Formulas(
    @Key("formula") Formula main,
    @Key("sd_formula") Optional<Formula> sd,
    @Key("shape_formula") Optional<Formula> shape) {
  public static Formulas of(Formula main) {
    return new Formulas(main, Optional.empty(), Optional.empty());
  }

  /**
   * Every combination. With no formula for the mean it is a line, and with a shape but none for the
   * sd, that is constant. Empty if none at all is given.
   */
  public static List<Formulas> ofGrowth(
      List<Formula> means, List<Formula> sds, List<Formula> shapes) {
    if (sds.isEmpty() && shapes.isEmpty()) {
      return means.stream().map(Formulas::of).toList();
    }
    var all = new ArrayList<Formulas>();
    for (Formula mean : means.isEmpty() ? List.of(Formula.parse(Variable.SIZE)) : means) {
      for (Formula sd : sds.isEmpty() ? List.of(Formula.parse("1")) : sds) {
        if (shapes.isEmpty()) {
          all.add(new Formulas(mean, Optional.of(sd), Optional.empty()));
        }
        shapes.forEach(shape -> all.add(new Formulas(mean, Optional.of(sd), Optional.of(shape))));
      }
    }
    for (Formula formula : partsOf(all)) {
      if (!formula.random().isEmpty()) {
        throw formula.mistakeAt(
            formula.random().get(0).columns().get(0),
            "cannot have random terms when the sd or the shape of growth is modelled");
      }
    }
    return all;
  }

  /** One for each linear predictor. */
  public List<Formula> parts() {
    return Stream.of(Optional.of(main), sd, shape, shape).flatMap(Optional::stream).toList();
  }

  public static List<Formula> partsOf(List<Formulas> all) {
    return all.stream().flatMap(one -> one.parts().stream()).toList();
  }

  public String text() {
    return main.text()
        + sd.map(found -> "; sd: " + found.text()).orElse("")
        + shape.map(found -> "; shape: " + found.text()).orElse("");
  }
}
