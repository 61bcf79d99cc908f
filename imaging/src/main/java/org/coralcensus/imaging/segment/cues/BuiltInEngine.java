package org.coralcensus.imaging.segment.cues;

import java.util.function.Function;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.segment.OutliningEngine;
import org.coralcensus.imaging.segment.Prompt;
import org.coralcensus.imaging.segment.grid.Appearance;
import org.coralcensus.imaging.segment.grid.Window;

/** Outlines by colour, texture and edges. It needs no download. */
public final class BuiltInEngine implements OutliningEngine {
  private final Function<Prompt.Kind, Cascade> cascades;

  public BuiltInEngine() {
    this(Cascade::fitted);
  }

  BuiltInEngine(Function<Prompt.Kind, Cascade> cascades) {
    this.cascades = cascades;
  }

  @Override
  public String name() {
    return "builtin";
  }

  @Override
  public CueOutliner open(Picture picture) {
    return new CueOutliner(picture, cascades);
  }

  @Override
  public Appearance describe(Window window) {
    return ColourAndTexture.of(window);
  }
}
