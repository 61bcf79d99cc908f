package org.coralcensus.demography.ipm;

import java.util.function.DoubleFunction;
import org.coralcensus.demography.estimate.UndefinedException;
import org.coralcensus.demography.growth.RadialKernel;
import org.coralcensus.demography.regression.SinhArcsinh;
import org.coralcensus.demography.vital.Normal;
import org.coralcensus.demography.vital.NormalGrowth;
import org.coralcensus.demography.vital.SizeScale;

/** Where the survivors of each size go. */
public sealed interface Growth {
  CellChances from(double z, Mesh mesh);

  /** Of the next z. Undefined for radial growth. */
  default SinhArcsinh distributionAt(double z) {
    throw new UndefinedException("growth is radial");
  }

  /** Normal about a line. */
  record Linear(NormalGrowth normal) implements Growth {
    @Override
    public SinhArcsinh distributionAt(double z) {
      return SinhArcsinh.normal(normal.mean().at(z), normal.sd());
    }

    @Override
    public CellChances from(double z, Mesh mesh) {
      return CellChances.of(normal.from(z), mesh);
    }
  }

  /** Any mean, sd and shape at each size. */
  record Varying(DoubleFunction<SinhArcsinh> next) implements Growth {
    @Override
    public SinhArcsinh distributionAt(double z) {
      return next.apply(z);
    }

    @Override
    public CellChances from(double z, Mesh mesh) {
      SinhArcsinh own = next.apply(z);
      UndefinedException.unless(
          Double.isFinite(own.scale() * own.tail() + 1 / (own.scale() * own.tail())),
          "the formulas of growth run out of bounds within the range of sizes");
      return own.skew() == 0 && own.tail() == 1
          ? CellChances.of(new Normal(own.location(), own.scale()), mesh)
          : CellChances.integrated(own::below, mesh);
    }
  }

  /** Radial growth less partial mortality. */
  record Radial(RadialKernel kernel, SizeScale scale) implements Growth {
    @Override
    public CellChances from(double z, Mesh mesh) {
      double area = Math.max(0, scale.undo(z));
      return CellChances.integrated(zNext -> kernel.below(area, scale.undo(zNext)), mesh);
    }
  }
}
