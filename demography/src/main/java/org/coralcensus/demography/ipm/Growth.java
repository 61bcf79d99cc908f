package org.coralcensus.demography.ipm;

import org.coralcensus.demography.growth.RadialKernel;
import org.coralcensus.demography.vital.NormalGrowth;
import org.coralcensus.demography.vital.SizeScale;

/** Where the survivors of each size go. */
public sealed interface Growth {
  CellChances from(double z, Mesh mesh);

  /** Normal about a line. */
  record Linear(NormalGrowth normal) implements Growth {
    @Override
    public CellChances from(double z, Mesh mesh) {
      return CellChances.of(normal.from(z), mesh);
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
