package org.coralcensus.demography.ipm;

import org.coralcensus.demography.growth.RadialKernel;
import org.coralcensus.demography.vital.NormalGrowth;
import org.coralcensus.demography.vital.SizeScale;

/** Where the survivors of each size go. */
public sealed interface Growth {
  Spread from(double z, Mesh mesh);

  /** Normal about a line. */
  record Linear(NormalGrowth normal) implements Growth {
    @Override
    public Spread from(double z, Mesh mesh) {
      return Spread.of(normal.from(z), mesh);
    }
  }

  /** Radial growth less partial mortality. */
  record Radial(RadialKernel kernel, SizeScale scale) implements Growth {
    @Override
    public Spread from(double z, Mesh mesh) {
      double area = Math.max(0, scale.undo(z));
      return Spread.integrated(zNext -> kernel.below(area, scale.undo(zNext)), mesh);
    }
  }
}
