package org.coralcensus.fiji.photo;

import java.awt.Color;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.coralcensus.editing.edits.ColonyLabel;
import org.coralcensus.editing.outlining.PhotoContent;
import org.coralcensus.editing.outlining.Reshaping;
import org.coralcensus.fiji.screen.Stroked;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.imaging.segment.Prompt;

/** Turns presses, drags and clicks on the photo into edits, according to the tool. */
final class Gestures {
  /** A press that moves less than this on the screen is a click. */
  private static final double CLICK_PX = 5;

  /** A hand that rests this long has probably arrived, so the engine may start. */
  private static final int REST_MS = 250;

  /** What gestures ask of the photo's window. */
  interface Target {
    /** {@code then} runs on Swing's thread when the edit is over, whether or not it worked. */
    void edit(Function<OpenPhoto, String> change, Runnable then);

    void expect(Prompt prompt);

    /** The pointer came onto the photo, or was pressed there. */
    void attend(boolean pressed);

    void choose(Tool tool);
  }

  private final ToolSettings settings;
  private final Target target;
  private final List<Pixel> stroke = new ArrayList<>();
  private final List<Pixel> markClicks = new ArrayList<>();

  /** What was drawn and is still being worked on. */
  private final List<Stroked> pending = new ArrayList<>();

  private final Timer rest = new Timer(REST_MS, tick -> encodeAhead());
  private Pixel pointer = new Pixel(0, 0);
  private double zoom = 1;
  private boolean extending;
  private boolean subtracting;
  private boolean repeated;

  Gestures(ToolSettings settings, Target target) {
    this.settings = settings;
    this.target = target;
    rest.setRepeats(false);
  }

  /** Returns false to leave the press to ImageJ. */
  boolean press(Pixel at, MouseEvent press, double magnification) {
    target.attend(true);
    zoom = magnification;
    extending = press.isShiftDown();
    subtracting = SwingUtilities.isRightMouseButton(press) || press.isAltDown();
    repeated = press.getClickCount() > 1;
    stroke.clear();
    if (settings.tool() != Tool.IMAGEJ) {
      stroke.add(at);
    }
    return !stroke.isEmpty();
  }

  void drag(Pixel to) {
    pointer = to;
    if (!stroke.isEmpty() && to.distanceTo(stroke.get(stroke.size() - 1)) * zoom >= 1.5) {
      stroke.add(to);
      rest.restart();
    }
  }

  /** Returns whether the sketch has changed. */
  boolean hover(Pixel at, double magnification) {
    pointer = at;
    zoom = magnification;
    rest.restart();
    return settings.tool() == Tool.BRUSH || !markClicks.isEmpty();
  }

  void enter() {
    target.attend(false);
  }

  void release() {
    rest.stop();
    List<Pixel> points = List.copyOf(stroke);
    List<Stroked> sketched = strokeSketch();
    stroke.clear();
    if (points.isEmpty()) {
      return;
    }
    boolean moved =
        points.stream().anyMatch(point -> point.distanceTo(points.get(0)) * zoom > CLICK_PX);
    Optional<Function<OpenPhoto, String>> edit =
        extending
            ? Optional.of(selecting(points, moved))
            : settings.tool() == Tool.MARK ? marking(points, moved) : drawing(points, moved);
    Stroked dot =
        Stroked.of(new Shape.Points(points.subList(0, 1)), Color.WHITE, Stroked.Line.SOLID);
    List<Stroked> drawn =
        (sketched.isEmpty() ? List.of(dot) : sketched)
            .stream().map(shape -> shape.labelled("working…")).toList();
    edit.ifPresent(
        change -> {
          pending.addAll(drawn);
          target.edit(change, () -> pending.removeAll(drawn));
        });
  }

  boolean hasUnfinishedMark() {
    return !markClicks.isEmpty();
  }

  void cancel() {
    stroke.clear();
    markClicks.clear();
  }

  void takeBackCorner() {
    markClicks.remove(markClicks.size() - 1);
  }

  /** What the hand is drawing. */
  List<Stroked> sketch() {
    List<Stroked> shapes = new ArrayList<>(pending);
    shapes.addAll(strokeSketch());
    if (settings.tool() == Tool.BRUSH) {
      shapes.add(
          Stroked.of(
              Reshaping.swept(List.of(pointer), settings.brushPx() / zoom),
              Color.WHITE,
              Stroked.Line.SOLID));
    }
    if (!markClicks.isEmpty()) {
      shapes.add(line(Stream.concat(markClicks.stream(), Stream.of(pointer)).toList()));
      markClicks.forEach(
          at ->
              shapes.add(
                  Stroked.of(new Shape.Points(List.of(at)), Color.WHITE, Stroked.Line.SOLID)));
    }
    return shapes;
  }

  private List<Stroked> strokeSketch() {
    if (stroke.size() < 2) {
      return List.of();
    }
    Tool tool = settings.tool();
    if (extending || tool == Tool.BOX || tool == Tool.CLICK) {
      return List.of(Stroked.of(boxOf(stroke), Color.WHITE, Stroked.Line.DASHED));
    }
    boolean straight = tool == Tool.MARK && MarkGesture.of(settings.mark()) == MarkGesture.LINE;
    return List.of(
        tool == Tool.BRUSH
            ? Stroked.of(
                Reshaping.swept(stroke, settings.brushPx() / zoom),
                Color.WHITE,
                Stroked.Line.DASHED)
            : line(straight ? List.of(stroke.get(0), stroke.get(stroke.size() - 1)) : stroke));
  }

  private Function<OpenPhoto, String> selecting(List<Pixel> points, boolean moved) {
    double reach = CLICK_PX / zoom;
    return photo -> {
      if (moved) {
        return photo.editor().selectWithin(boxOf(points));
      }
      photo
          .editor()
          .content()
          .at(points.get(0), reach)
          .ifPresent(drawing -> photo.editor().toggle(drawing.id()));
      return "Selected: " + photo.editor().content().selected().size() + ".";
    };
  }

  private Optional<Function<OpenPhoto, String>> marking(List<Pixel> points, boolean moved) {
    String name = settings.mark();
    MarkGesture gesture = MarkGesture.of(name);
    if (!gesture.isDragged() && !repeated) {
      markClicks.add(points.get(points.size() - 1));
    }
    Optional<Shape> shape =
        gesture.shapeOf(
            !gesture.isDragged() ? List.copyOf(markClicks) : moved ? points : List.of());
    if (shape.isPresent()) {
      markClicks.clear();
      // A photo has one scale, but several landmarks, strings or hidden parts.
      target.choose(
          gesture == MarkGesture.LINE || gesture == MarkGesture.CORNERS ? Tool.BOX : Tool.MARK);
    }
    return shape.map(drawn -> photo -> photo.editor().addMark(name, drawn));
  }

  private Optional<Function<OpenPhoto, String>> drawing(List<Pixel> points, boolean moved) {
    Tool tool = settings.tool();
    if (tool == Tool.BRUSH) {
      double radius = settings.brushPx() / zoom;
      boolean adds = !subtracting;
      return Optional.of(photo -> photo.byHand().brush(points, radius, adds));
    }
    if (!moved) {
      return repeated ? Optional.empty() : Optional.of(clicking(points.get(0)));
    }
    double reach = 2 * CLICK_PX / zoom;
    ColonyLabel label =
        tool == Tool.CUT || tool == Tool.DEAD_PATCH
            ? new ColonyLabel("", "", "")
            : settings.takeLabel();
    return Optional.of(
        photo ->
            switch (tool) {
              case PEN -> photo.byHand().pen(points, reach, label);
              case CUT -> photo.byHand().cut(points);
              case DEAD_PATCH -> photo.byHand().deadPatch(points);
              default -> photo.assisted().around(boxOf(points), label);
            });
  }

  /** A click selects another outline, corrects the selected one, or else starts a colony. */
  private Function<OpenPhoto, String> clicking(Pixel at) {
    Tool tool = settings.tool();
    boolean leaveOut = subtracting;
    double reach = CLICK_PX / zoom;
    ColonyLabel label = tool == Tool.CLICK ? settings.takeLabel() : new ColonyLabel("", "", "");
    return photo -> {
      PhotoContent content = photo.editor().content();
      Optional<Drawing> under = content.at(at, reach);
      boolean corrects =
          (tool == Tool.BOX || tool == Tool.CLICK) && photo.assisted().wouldCorrect(at);
      if (corrects && (leaveOut || under.isEmpty())) {
        return photo.assisted().correct(at, !leaveOut);
      }
      if (tool == Tool.CLICK && under.isEmpty() && !leaveOut) {
        return photo.assisted().at(at, label);
      }
      photo.editor().select(under.stream().map(Drawing::id).toList());
      return "";
    };
  }

  private void encodeAhead() {
    if (settings.tool() == Tool.BOX
        && !extending
        && stroke.size() > 1
        && boxOf(stroke).area() * zoom * zoom > CLICK_PX * CLICK_PX) {
      target.expect(Prompt.around(boxOf(stroke)));
    } else if (settings.tool() == Tool.CLICK && stroke.isEmpty()) {
      target.expect(Prompt.clicks(List.of(pointer), List.of()));
    }
  }

  private static Stroked line(List<Pixel> points) {
    return Stroked.of(new Shape.Line(points), Color.WHITE, Stroked.Line.SOLID);
  }

  private static PixelRegion boxOf(List<Pixel> drag) {
    Pixel end = drag.get(drag.size() - 1);
    return PixelRegion.box(drag.get(0).x(), drag.get(0).y(), end.x(), end.y());
  }
}
