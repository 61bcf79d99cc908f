package org.coralcensus.models.ipm;

import static org.coralcensus.demography.ipm.TemperatureResponse.FREEZING;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.ipm.Arrhenius;
import org.coralcensus.demography.ipm.IpmFit;
import org.coralcensus.demography.ipm.Kernel;
import org.coralcensus.demography.ipm.TemperatureResponse;
import org.coralcensus.figures.plot.Axis;
import org.coralcensus.figures.plot.Figure;
import org.coralcensus.figures.plot.Ink;
import org.coralcensus.figures.plot.Layer;
import org.coralcensus.models.input.SizeLabels;
import org.coralcensus.models.option.Arguments;
import org.coralcensus.models.option.Flag;
import org.coralcensus.models.report.Charts;
import org.coralcensus.models.report.Findings;
import org.coralcensus.models.report.Words;

/**
 * λ and the stable sizes when the growth slope follows temperature.
 *
 * @param energies activation energies in eV
 */
public record TemperatureGrid(double[] kelvins, double[] energies, double referenceKelvin) {
  static final Flag TEMPERATURES =
      Flag.of(
          "temperatures",
          "FROM:TO:STEP",
          "Scale the growth slope to these temperatures: °C, or kelvin if over 200.");
  private static final Flag ENERGIES =
      Flag.of("activation-energy", "FROM:TO:STEP", "The activation energies to try, in eV.")
          .or("0.65");
  private static final Flag REFERENCE =
      Flag.of("reference-temperature", "T", "The temperature at which growth was measured.");

  static final List<Flag> FLAGS = List.of(TEMPERATURES, ENERGIES, REFERENCE);

  private static final int MOST_POINTS = 2000;

  static Optional<TemperatureGrid> from(Arguments given) {
    given.refuse(!given.has(TEMPERATURES), "without --temperatures", ENERGIES, REFERENCE);
    return given
        .series(TEMPERATURES, -50, 400)
        .map(
            temperatures -> {
              double[] energies = given.series(ENERGIES, -5, 5).orElseThrow();
              given.require(
                  temperatures.length * energies.length <= MOST_POINTS,
                  TEMPERATURES,
                  "times the activation energies is over 2,000 models",
                  "Take larger steps");
              double reference =
                  given
                      .number(REFERENCE, -50, 400)
                      .orElseThrow(
                          () ->
                              given.fault(
                                  TEMPERATURES,
                                  "needs the temperature at which growth was measured",
                                  "Add --reference-temperature"));
              return new TemperatureGrid(
                  Charts.map(temperatures, value -> kelvin(given, TEMPERATURES, value)),
                  energies,
                  kelvin(given, REFERENCE, reference));
            });
  }

  /** No sea is near either 200 °C or 200 K, so the two scales cannot be confused. */
  static double kelvin(Arguments given, Flag flag, double temperature) {
    double kelvin = temperature > 200 ? temperature : temperature + FREEZING;
    given.require(
        kelvin >= FREEZING - 50 && kelvin <= FREEZING + 60,
        flag,
        "cannot be " + Words.number(temperature),
        "Give −50 to 60 °C, or the same in kelvin");
    return kelvin;
  }

  void describe(Findings findings, Kernel kernel, IpmFit.Solver solver, SizeLabels measure) {
    var all = new ArrayList<TemperatureResponse>();
    double[] celsius = Charts.map(kelvins, kelvin -> kelvin - FREEZING);
    Axis x = Axis.linear("Temperature (°C)");
    Figure growth = Figure.of("Temperature and λ", x, Axis.linear("λ per step"));
    Figure size =
        Figure.of(
            "Temperature and the largest sizes",
            x,
            Axis.linear("99th percentile of size" + measure.inBrackets()));
    for (double energy : energies) {
      var response = new Arrhenius(energy, referenceKelvin);
      List<TemperatureResponse> fits =
          Arrays.stream(kelvins)
              .mapToObj(kelvin -> TemperatureResponse.of(kernel, solver, response, kelvin))
              .toList();
      all.addAll(fits);
      growth =
          withSeries(growth, energy, celsius, Sample.column(fits, TemperatureResponse::lambda));
      size =
          withSeries(
              size,
              energy,
              celsius,
              Sample.column(fits, fit -> Charts.orNaN(fit.q99Interpolated())));
    }
    findings.put(
        "temperature_simulation",
        findings.table("temperature", "", TemperatureResponse.class, all).summaries());
    String caption =
        Words.fill(
            "The growth slope is multiplied by exp(Ea/k (1/T − 1/T₀)), with T₀ = {} °C. Each series is one Ea.",
            referenceKelvin - FREEZING);
    findings.figure("temperature-lambda", growth, caption);
    findings.figure("temperature-size", size, caption);
  }

  private static Figure withSeries(Figure figure, double energy, double[] x, double[] y) {
    int place = figure.layers().size();
    String label = Words.number(energy) + " eV";
    if (place >= 2 * Ink.values().length) {
      return figure;
    }
    return figure.with(
        x.length == 1
            ? new Layer.Points(label, Ink.series(place), x, y)
            : new Layer.Line(label, Ink.series(place), place >= Ink.values().length, x, y));
  }
}
