package org.coralcensus.cli;

import ij.IJ;
import ij.ImageJ;
import ij.gui.ImageCanvas;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import ij.text.TextWindow;
import java.awt.Component;
import java.awt.Frame;
import java.awt.Point;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JTable;

/**
 * A user's session, run inside ImageJ with none of the project's classes in sight. It prints what
 * it sees, for {@link PluginIT} to judge.
 */
final class Walkthrough {
  private Walkthrough() {}

  /** Takes the study, the first photo's width and height, and the x and y of a colony in it. */
  public static void main(String[] arguments) {
    int exit = 1;
    try {
      new ImageJ(ImageJ.EMBEDDED);
      var recorder = new Recorder();
      IJ.run("Open Study", "study=[" + arguments[0] + "]");
      Frame study = Hands.window("Study ");
      outline(study);
      correct(study, Stream.of(arguments).skip(1).mapToDouble(Double::parseDouble).toArray());
      Hands.press(study, "Run census");
      ResultsTable table = ((TextWindow) Hands.window("Transitions")).getResultsTable();
      Hands.window("Size and next size");
      for (int row = 0; row < table.size(); row++) {
        System.out.println(
            "shown: "
                + table.getStringValue("colony", row)
                + " "
                + table.getStringValue("date", row)
                + " "
                + table.getStringValue("fate", row));
      }
      System.out.println(recorder.getText());
      exit = 0;
    } catch (RuntimeException | AssertionError e) {
      e.printStackTrace();
    } finally {
      Runtime.getRuntime().halt(exit);
    }
  }

  /** Steps to the photo with proposals, draws a colony twice, undoes one, accepts and rejects. */
  private static void outline(Frame study) {
    Hands.until(
        "the states",
        () ->
            Hands.words(study).contains("proposals waiting")
                && !Hands.words(study).contains("checking…"));
    var grid = Hands.parts(study, JTable.class).findFirst().orElseThrow();
    // Stepping starts after the photo that was clicked.
    Hands.click(grid, grid.getCellRect(0, grid.getColumnCount() - 2, false).getLocation());
    Hands.press(study, "Next to do");
    Frame palette = Hands.window("Outline ");
    Hands.until(
        "the scale",
        () -> Hands.words(palette).stream().anyMatch(text -> text.contains("mm per pixel")));
    ImageCanvas canvas = IJ.getImage().getCanvas();
    IJ.setTool("oval");
    for (int x : new int[] {300, 200}) {
      Hands.drag(
          canvas,
          new Point(canvas.screenX(x), canvas.screenY(200)),
          new Point(canvas.screenX(x + 20), canvas.screenY(220)));
      Hands.until(
          "the area",
          () ->
              Hands.words(palette).stream()
                  .anyMatch(text -> text.matches("Selection [\\d.]+ cm²")));
      Hands.key(canvas, 'A');
    }
    "ZNYR".chars().forEach(key -> Hands.key(canvas, (char) key));
  }

  /** Picks a colony in the first year, which also picks its partner, and unlinks them. */
  private static void correct(Frame study, double[] place) {
    var grid = Hands.parts(study, JTable.class).findFirst().orElseThrow();
    Hands.click(grid, grid.getCellRect(0, 2, false).getLocation());
    Hands.press(study, "Review links");
    Frame review = Hands.window("Review ");
    Hands.until(
        "the tracking",
        () -> Hands.words(review).stream().anyMatch(text -> text.matches("Doubts: \\d+")));
    Component left =
        Hands.parts(review, JComponent.class)
            .filter(part -> part.getClass().getSimpleName().equals("PhotoPane"))
            .findFirst()
            .orElseThrow();
    Hands.key(left, 'W');
    double zoom = Math.min(left.getWidth() / place[0], left.getHeight() / place[1]);
    Hands.click(
        left,
        new Point(
            (int) (left.getWidth() / 2.0 + zoom * (place[2] - place[0] / 2)),
            (int) (left.getHeight() / 2.0 + zoom * (place[3] - place[1] / 2))));
    Hands.key(left, 'U');
    Hands.key(left, 'D');
  }
}
