package org.coralcensus.imaging.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.text.BadValueException;

/** Everything drawn on one photo, understood. Coordinates are stored pixels. */
public record Markup(List<ColonyOutline> colonies, List<Mark> marks, List<Misnamed> misnamed) {
  public Markup {
    colonies = List.copyOf(colonies);
    marks = List.copyOf(marks);
    misnamed = List.copyOf(misnamed);
  }

  public static Markup of(List<Drawing> drawings, Naming naming) {
    List<ColonyOutline> colonies = new ArrayList<>();
    List<Mark> marks = new ArrayList<>();
    List<Misnamed> misnamed = new ArrayList<>();
    var names = new RepeatedNames(drawings.stream().map(Drawing::name).toList());
    for (Drawing drawing : drawings) {
      try {
        Optional<Mark> mark = MarkName.read(drawing, names);
        mark.ifPresentOrElse(
            marks::add, () -> colonies.add(ColonyName.read(drawing, names, naming)));
      } catch (BadValueException fault) {
        misnamed.add(new Misnamed(drawing, fault.problem(), fault.remedy()));
      }
    }
    return new Markup(colonies, marks, misnamed);
  }

  public <T extends Mark> List<T> marks(Class<T> kind) {
    return marks.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** With some ground that could not be seen, such as that which a mosaic does not show. */
  public Markup hiding(PixelRegion unseen) {
    return unseen.isEmpty()
        ? this
        : new Markup(
            colonies,
            Stream.concat(marks.stream(), Stream.of(new Mark.Hidden(unseen))).toList(),
            misnamed);
  }

  /** Whether a missing colony means anything here. */
  public boolean outlined() {
    return !colonies.isEmpty() || !marks(Mark.Empty.class).isEmpty();
  }

  public boolean hasScale() {
    return !marks(Mark.ScaleLine.class).isEmpty() || !marks(Mark.KnownRectangle.class).isEmpty();
  }
}
