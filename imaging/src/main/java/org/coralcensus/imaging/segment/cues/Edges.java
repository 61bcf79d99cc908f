package org.coralcensus.imaging.segment.cues;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.coralcensus.imaging.segment.grid.Raster;

/**
 * How much the picture changes between neighbouring cells, and what flows between those edges.
 *
 * @param across the change from the cell on the left, about 1 on average
 * @param down the change from the cell above
 */
record Edges(Raster across, Raster down) {
  private static final float FAR = 1e3f;

  static Edges of(List<Raster> channels) {
    Raster across = change(channels, 1);
    Raster down = change(channels, across.width());
    double usual = (across.mean() + down.mean()) / 2 + 1e-3;
    return new Edges(across.map(step -> step / usual), down.map(step -> step / usual));
  }

  private static Raster change(List<Raster> channels, int stride) {
    Raster grid = channels.get(0);
    float[] squares = new float[grid.cells()];
    for (Raster channel : channels) {
      float[] values = channel.values();
      for (int cell = stride; cell < squares.length; cell++) {
        float step = values[cell] - values[cell - stride];
        squares[cell] += step * step;
      }
    }
    return grid.like(
        cell -> stride == 1 && cell % grid.width() == 0 ? 0 : Math.sqrt(squares[cell]));
  }

  /** Smooths a map along surfaces but not over edges (Gastal and Oliveira 2011). */
  UnaryOperator<Raster> smoother(double reachCells) {
    DoubleUnaryOperator passes = step -> Math.exp(-(0.15 + step * step) / reachCells);
    float[] sideways = across.map(passes).values();
    float[] upright = down.map(passes).values();
    int width = across.width();
    return map -> {
      float[] values = map.values().clone();
      for (int round = 0; round < 2; round++) {
        for (int start = 0; start < values.length; start += width) {
          spread(values, sideways, start, start + width, 1);
        }
        spread(values, upright, 0, values.length, width);
      }
      return new Raster(width, map.height(), values);
    };
  }

  private static void spread(float[] values, float[] passes, int start, int end, int stride) {
    for (int cell = start + stride; cell < end; cell++) {
      values[cell] += passes[cell] * (values[cell - stride] - values[cell]);
    }
    for (int cell = end - 1; cell >= start + stride; cell--) {
      values[cell - stride] += passes[cell] * (values[cell] - values[cell - stride]);
    }
  }

  /** The logarithm of the least edge that must be crossed from any seed to each cell. */
  Raster crossingFrom(IntPredicate seed) {
    float[] total = across.like(cell -> seed.test(cell) ? 0 : FAR).values();
    int width = across.width();
    for (int round = 0; round < 2; round++) {
      for (int cell = 1; cell < total.length; cell++) {
        relax(total, cell, cell - 1, cell % width == 0 ? FAR : across.at(cell));
        if (cell >= width) {
          relax(total, cell, cell - width, down.at(cell));
        }
      }
      for (int cell = total.length - 1; cell > 0; cell--) {
        relax(total, cell - 1, cell, cell % width == 0 ? FAR : across.at(cell));
        if (cell >= width) {
          relax(total, cell - width, cell, down.at(cell));
        }
      }
    }
    return across.like(cell -> Math.log(1 + total[cell]));
  }

  private static void relax(float[] total, int cell, int from, float step) {
    float through = total[from] + 0.02f + step * step;
    if (through < total[cell]) {
      total[cell] = through;
    }
  }
}
