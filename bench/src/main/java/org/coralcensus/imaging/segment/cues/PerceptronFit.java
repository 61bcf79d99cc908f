package org.coralcensus.imaging.segment.cues;

import java.util.List;
import java.util.SplittableRandom;
import org.coralcensus.imaging.segment.grid.Perceptron;
import org.coralcensus.imaging.segment.grid.Raster;

/** Fits a network to cells by minimising cross-entropy with Adam (Kingma and Ba 2015). */
final class PerceptronFit {
  private static final int UNITS = 12;

  private static final int BATCH = 128;
  private static final float DECAY = 3e-4f;

  /** One cell: 1 and then its cues, and the share of it that is colony. */
  record Sample(float[] inputs, float truth) {
    static Sample at(List<Raster> cues, int cell, float truth) {
      float[] inputs = new float[cues.size() + 1];
      inputs[0] = 1;
      for (int cue = 0; cue < cues.size(); cue++) {
        inputs[cue + 1] = cues.get(cue).at(cell);
      }
      return new Sample(inputs, truth);
    }
  }

  private final float[][] units;
  private final float[][] slope;
  private final float[][] momentum;
  private final float[][] energy;

  private PerceptronFit(int inputs, SplittableRandom random) {
    units = new float[UNITS][inputs + 1];
    slope = new float[UNITS][inputs + 1];
    momentum = new float[UNITS][inputs + 1];
    energy = new float[UNITS][inputs + 1];
    for (float[] unit : units) {
      for (int i = 0; i < unit.length; i++) {
        unit[i] = (float) random.nextDouble(-0.25, 0.25);
      }
    }
  }

  /** Learns on standardised cues, and folds that step into the weights that it returns. */
  static Perceptron fit(List<Sample> raw, int steps, SplittableRandom random) {
    List<Sample> samples =
        raw.stream().map(s -> new Sample(s.inputs().clone(), s.truth())).toList();
    int inputs = samples.get(0).inputs().length;
    double[] means = new double[inputs];
    double[] spreads = new double[inputs];
    for (int i = 1; i < inputs; i++) {
      int cue = i;
      means[i] = samples.stream().mapToDouble(s -> s.inputs()[cue]).average().orElseThrow();
      spreads[i] =
          1e-3
              + Math.sqrt(
                  samples.stream()
                      .mapToDouble(s -> Math.pow(s.inputs()[cue] - means[cue], 2))
                      .average()
                      .orElseThrow());
      samples.forEach(
          s -> s.inputs()[cue] = (float) ((s.inputs()[cue] - means[cue]) / spreads[cue]));
    }
    var fit = new PerceptronFit(inputs, random);

    for (int step = 0; step < steps; step++) {
      for (int i = 0; i < BATCH; i++) {
        fit.learnFrom(samples.get(random.nextInt(samples.size())));
      }
      fit.step(0.006f * (steps - step) / steps);
    }
    for (float[] unit : fit.units) {
      for (int i = 1; i < inputs; i++) {
        unit[i + 1] /= (float) spreads[i];
        unit[1] -= (float) (unit[i + 1] * means[i]);
      }
    }
    return new Perceptron(fit.units);
  }

  private void learnFrom(Sample sample) {
    float[] inputs = sample.inputs();
    float[] hidden = new float[UNITS];
    float output = 0;
    for (int u = 0; u < UNITS; u++) {
      for (int i = 0; i < inputs.length; i++) {
        hidden[u] += units[u][i + 1] * inputs[i];
      }
      output += units[u][0] * Math.max(0, hidden[u]);
    }
    float error = (float) (Perceptron.chance(output) - sample.truth()) / BATCH;
    for (int u = 0; u < UNITS; u++) {
      if (hidden[u] > 0) {
        slope[u][0] += error * hidden[u];
        for (int i = 0; i < inputs.length; i++) {
          slope[u][i + 1] += error * units[u][0] * inputs[i];
        }
      }
    }
  }

  private void step(float rate) {
    for (int u = 0; u < UNITS; u++) {
      for (int i = 0; i < units[u].length; i++) {
        float gradient = slope[u][i] + DECAY * units[u][i];
        momentum[u][i] += 0.1f * (gradient - momentum[u][i]);
        energy[u][i] += 0.01f * (gradient * gradient - energy[u][i]);
        units[u][i] -= rate * momentum[u][i] / ((float) Math.sqrt(energy[u][i]) + 1e-6f);
        slope[u][i] = 0;
      }
    }
  }
}
