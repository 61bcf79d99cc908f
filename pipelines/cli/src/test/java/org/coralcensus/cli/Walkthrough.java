package org.coralcensus.cli;

import ij.IJ;
import ij.ImageJ;
import ij.ImagePlus;
import ij.gui.ImageCanvas;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.plugin.frame.Recorder;
import java.awt.AWTException;
import java.awt.Component;
import java.awt.Frame;
import java.awt.Point;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import javax.swing.JTable;
import javax.swing.JTextField;

/**
 * A user's two-year study, run inside ImageJ with none of the project's classes in sight. Each step
 * waits for what the user should see, and {@link PluginIT} then judges the files.
 */
final class Walkthrough {
  private final Hands hands;
  private final Frame bench;
  private final Point[] frame;

  /**
   * Each colony's upper left corner, lower right corner and a spot inside. The largest is first.
   */
  private final List<Point[]> colonies;

  private Walkthrough(String[] arguments) throws AWTException {
    hands = new Hands();
    IJ.run("Open Study", "study=[" + arguments[0] + "]");
    bench = Hands.window("Coral Census: ");
    frame = points(arguments[1]);
    colonies = Stream.of(arguments).skip(2).map(Walkthrough::points).toList();
  }

  /** Takes the study, the corners of the first photo's frame, and then its colonies. */
  public static void main(String[] arguments) {
    int exit = 1;
    try {
      new ImageJ(ImageJ.EMBEDDED).setLocation(0, 0);
      var recorder = new Recorder(false);
      var user = new Walkthrough(arguments);
      user.dateAPhoto();
      user.markTheFrame();
      user.outlineEachColonyWithOneDrag();
      user.failToHarmThePhoto();
      user.failToLoseAPolygon();
      user.judgeEachProposalWithOneKey();
      user.correctAFate();
      user.lookUpAColonyAndFitAModel();
      System.out.println(recorder.getText());
      exit = 0;
    } catch (RuntimeException | AssertionError | AWTException e) {
      e.printStackTrace();
    } finally {
      Runtime.getRuntime().halt(exit);
    }
  }

  private void dateAPhoto() {
    Hands.see(bench, "^2019/Q1.jpg$");
    JTable list = table("Photo list");
    hands.click(list, 0, Hands.read(() -> list.getColumnModel().getColumnIndex("Date")));
    Hands.until("the list's focus", list::isFocusOwner);
    hands.type("2019-06-15");
    Hands.see(bench, "Saved date");
    Hands.until("the states", () -> !Hands.words(bench).contains("checking…"));
    hands.click(Hands.part(bench, "Next to do"));
    Hands.window("2019 Q1");
    Hands.see(bench, "Drag a box");
  }

  private void markTheFrame() {
    JComponent mark = Hands.part(bench, "Mark name");
    hands.click(mark);
    hands.drag(mark, new Point(mark.getWidth() - 8, 10));
    hands.click(
        Hands.await(
            "the marks",
            () ->
                Stream.of(Window.getWindows())
                    .flatMap(window -> Hands.parts(window, JMenuItem.class))
                    .filter(item -> item.getText().equals("frame 50x50 cm"))
                    .findFirst()));
    Hands.see(bench, "Click the four corners");
    hands.key('B');
    Hands.see(bench, "Drag a box");
    hands.key('M');
    Hands.see(bench, "Click the four corners");
    Hands.see(bench, "^frame 50x50 cm$");

    hands.enter(mark, "frame 100x75 cm");
    Stream.of(frame).forEach(this::onPhoto);
    Hands.see(bench, "mm per pixel \\(frame\\)");
  }

  private void outlineEachColonyWithOneDrag() {
    hands.enter(Hands.part(bench, "Taxon"), "Porites");
    for (int i = 0; i < colonies.size(); i++) {
      onPhoto(colonies.get(i)[0], colonies.get(i)[1]);
      awaitColonies(i + 1);
    }
    Point[] largest = colonies.get(0);
    onPhoto(largest[0], largest[1]);
    Hands.see(bench, "outlined already");
    hands.key('X');
    onPhoto(new Point(largest[2].x, largest[0].y - 4), new Point(largest[2].x, largest[1].y + 4));
    awaitColonies(colonies.size() + 1);
    hands.key('Z');
    awaitColonies(colonies.size());
  }

  /** A box with ImageJ's own tool, F and Delete, and then ImageJ's keys and a menu command. */
  private void failToHarmThePhoto() {
    ImagePlus photo = IJ.getImage();
    int[] before = ((int[]) photo.getProcessor().getPixels()).clone();
    hands.key(KeyEvent.VK_DELETE);
    awaitColonies(colonies.size() - 1);
    hands.key('I');
    onPhoto(colonies.get(0)[0], colonies.get(0)[1]);
    hands.key('F');
    hands.key(KeyEvent.VK_DELETE);
    Hands.see(bench, "Deleted one outline");
    hands.key('Z');
    Hands.see(bench, "Undid deleting one outline");
    awaitColonies(colonies.size());

    for (int key : new int[] {'X', 'F', 'S'}) {
      hands.key(KeyEvent.VK_ESCAPE);
      hands.key(KeyEvent.VK_CONTROL, key);
      Hands.see(bench, "never changed or saved");
    }
    IJ.run(photo, "Flip Horizontally", "");
    Hands.until(
        "the photo as it was",
        () -> Arrays.equals(before, (int[]) photo.getProcessor().getPixels()));
  }

  private void failToLoseAPolygon() {
    IJ.getImage()
        .setRoi(new PolygonRoi(new int[] {5, 30, 15}, new int[] {5, 5, 30}, 3, Roi.POLYGON));
    hands.key('P');
    Hands.see(bench, "selection on the photo is not saved");
    hands.key(KeyEvent.VK_DELETE);
    hands.key('Z');
    Hands.see(bench, "Brought the selection back");
    awaitColonies(colonies.size());
    hands.key(KeyEvent.VK_ESCAPE);
    hands.key('B');
    hands.key('P');
    Frame next = Hands.window("2020 Q1");
    Hands.until("the next photo's focus", next::isFocused);
  }

  private void judgeEachProposalWithOneKey() {
    Hands.see(bench, "No proposals wait");
    hands.key('O');
    int waiting = Integer.parseInt(Hands.see(bench, "^1 of \\d+ waiting").split(" ", -1)[2]);
    Hands.see(bench, "Carried: Porites.* Area ");
    for (; waiting > 0; waiting--) {
      Hands.see(bench, " of " + waiting + " waiting");
      String verdict = Hands.see(bench, "^(Carried|New): ");
      hands.key(verdict.startsWith("New") ? 'R' : verdict.contains("Unsure") ? 'H' : 'Y');
    }
    Hands.see(bench, "No proposals are left");
    hands.click(Hands.part(bench, "Outline"));
    Hands.see(bench, "^frame 100x75 cm$");
    Hands.until(
        "the taxon",
        () ->
            Hands.parts(bench, JTextField.class)
                .anyMatch(field -> field.getText().equals("Porites")));
  }

  private void correctAFate() {
    hands.click(Hands.part(bench, "Doubts"));
    Hands.see(bench, "^Doubts: [1-9]\\d*$");
    JTable doubts = table("Doubt list");
    for (int plot : new int[] {1, 0}) {
      String name = "Q" + (plot + 1) + ".jpg";
      hands.click(table("Plots"), plot, 1);
      Hands.until(
          "the photos of " + name,
          () -> panes().stream().allMatch(pane -> pane.getName().contains(name)));
      Hands.until(
          "no other plot's doubt",
          () ->
              doubts.getSelectedRow() < 0
                  || doubts.getValueAt(doubts.getSelectedRow(), 1).toString().endsWith(name));
    }
    hands.key('W');
    Component left = Hands.read(this::panes).get(0);
    double zoom = Math.min(left.getWidth() / 640.0, left.getHeight() / 480.0);
    Point inside = colonies.get(0)[2];
    hands.drag(
        left,
        new Point(
            (int) (left.getWidth() / 2.0 + zoom * (inside.x - 320)),
            (int) (left.getHeight() / 2.0 + zoom * (inside.y - 240))));
    System.out.println("picked: " + Hands.see(bench, "cm².*→.*cm².*Q1-2019-"));

    // Looked at in the same turn of Swing's thread as the press, before any tracking can report.
    var dead = (AbstractButton) Hands.part(bench, "Dead");
    String atOnce =
        Hands.read(
            () -> {
              dead.doClick(0);
              return Hands.words(bench).stream()
                  .filter(text -> text.contains("→"))
                  .findFirst()
                  .orElseThrow();
            });
    System.out.println("at once: " + atOnce);
    System.out.println("then: " + Hands.see(bench, "→.*Q1-2019-\\d+ death"));
  }

  private void lookUpAColonyAndFitAModel() {
    hands.key('S');
    Hands.see(bench, "^1 of \\d+ colonies$");
    hands.click(Hands.part(bench, "Results"));
    hands.enter(Hands.part(bench, "by"), "none");
    hands.key('F');
    Hands.see(bench, "^Colonies: \\d+");
  }

  private List<Component> panes() {
    return Hands.parts(bench, Component.class)
        .filter(part -> part.getClass().getSimpleName().equals("PhotoPane"))
        .toList();
  }

  private JTable table(String name) {
    return (JTable) Hands.part(bench, name);
  }

  private void awaitColonies(int count) {
    Hands.until(
        count + " colonies", () -> Collections.frequency(Hands.words(bench), "colony") == count);
  }

  private void onPhoto(Point... pixels) {
    ImageCanvas canvas = IJ.getImage().getCanvas();
    hands.drag(
        canvas,
        Stream.of(pixels)
            .map(at -> new Point(canvas.screenX(at.x), canvas.screenY(at.y)))
            .toArray(Point[]::new));
  }

  private static Point[] points(String numbers) {
    int[] values = Stream.of(numbers.split(",", -1)).mapToInt(Integer::parseInt).toArray();
    return IntStream.range(0, values.length / 2)
        .mapToObj(i -> new Point(values[2 * i], values[2 * i + 1]))
        .toArray(Point[]::new);
  }
}
