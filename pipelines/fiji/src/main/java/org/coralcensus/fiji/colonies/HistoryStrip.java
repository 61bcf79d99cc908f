package org.coralcensus.fiji.colonies;

import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.ListCellRenderer;
import org.coralcensus.fiji.screen.Colours;
import org.coralcensus.fiji.screen.Stroked;
import org.coralcensus.fiji.screen.Widgets;
import org.coralcensus.fiji.session.Session;
import org.coralcensus.fiji.session.Workspace;
import org.coralcensus.study.history.ColonyHistory;

/** Paints one colony's row: its name, and a crop for each survey. */
final class HistoryStrip extends JComponent implements ListCellRenderer<ColonyHistory> {
  static final int HEIGHT_PX = 194;
  private static final long serialVersionUID = 1L;
  private static final int NAME_PX = 170;
  private static final int CROP_PX = 146;
  private static final int PITCH_PX = CROP_PX + 8;

  private final transient Workspace workspace;
  private transient Optional<ColonyHistory> colony = Optional.empty();
  private transient Component list = this;
  private boolean selected;

  HistoryStrip(Workspace workspace) {
    this.workspace = workspace;
  }

  static int widthFor(int stages) {
    return NAME_PX + stages * PITCH_PX;
  }

  /** The stage whose crop lies so far from the row's left edge. */
  static Optional<ColonyHistory.Stage> stageAt(ColonyHistory colony, int x) {
    return colony.stages().stream()
        .skip(Math.max(0, x - NAME_PX) / PITCH_PX)
        .findFirst()
        .filter(any -> x >= NAME_PX);
  }

  @Override
  public Component getListCellRendererComponent(
      JList<? extends ColonyHistory> owner,
      ColonyHistory value,
      int index,
      boolean isSelected,
      boolean focused) {
    list = owner;
    colony = Optional.of(value);
    selected = isSelected;
    return this;
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D pen = Widgets.smooth(graphics);
    pen.setColor(selected ? Colours.CHOSEN : Color.WHITE);
    pen.fillRect(0, 0, getWidth(), getHeight());
    pen.setColor(Colours.LINE);
    pen.drawLine(0, getHeight() - 1, getWidth(), getHeight() - 1);
    colony.ifPresent(
        shown -> {
          paintName(pen.create(8, 0, NAME_PX - 12, HEIGHT_PX), shown);
          for (int i = 0; i < shown.stages().size(); i++) {
            if (pen.hitClip(NAME_PX + i * PITCH_PX, 0, PITCH_PX, HEIGHT_PX)) {
              paintStage(
                  pen.create(NAME_PX + i * PITCH_PX, 7, PITCH_PX - 2, HEIGHT_PX),
                  shown,
                  shown.stages().get(i));
            }
          }
        });
    pen.dispose();
  }

  private void paintName(Graphics pen, ColonyHistory shown) {
    pen.setColor(Colours.INK);
    pen.setFont(Widgets.BOLD);
    pen.drawString(shown.id(), 0, 22);
    pen.setFont(Widgets.FONT);
    List<String> lines = new ArrayList<>(List.of(shown.taxon()));
    shown.greatestChange().ifPresent(any -> lines.add("Greatest change " + shown.changeLabel()));
    shown.fusedWith().forEach(other -> lines.add("Fused with " + other));
    int plain = lines.size();
    shown.doubts().forEach(kind -> lines.add(Widgets.words(kind)));
    for (int i = 0; i < lines.size(); i++) {
      pen.setColor(Colours.CAUTION);
      pen.fillRect(
          0, 29 + 18 * i, i < plain ? 0 : pen.getFontMetrics().stringWidth(lines.get(i)) + 2, 17);
      pen.setColor(Colours.INK);
      pen.drawString(lines.get(i), 0, 42 + 18 * i);
    }
    pen.dispose();
  }

  private void paintStage(Graphics pen, ColonyHistory shown, ColonyHistory.Stage stage) {
    Color colour = Colours.of(stage.fate());
    List<Stroked> shapes = new ArrayList<>();
    stage
        .fused()
        .forEach(piece -> shapes.add(Stroked.of(piece.region(), Color.WHITE, Stroked.Line.DOTTED)));
    stage.lastSeen().forEach(place -> shapes.add(Stroked.of(place, colour, Stroked.Line.DASHED)));
    stage
        .outlines()
        .forEach(piece -> shapes.add(Stroked.of(piece.region(), colour, Stroked.Line.SOLID)));
    pen.setColor(Colours.BACKDROP);
    pen.fillRect(0, 0, CROP_PX, CROP_PX);
    pen.setColor(Color.WHITE);
    pen.drawString("not in view", 38, CROP_PX / 2 + 4);
    List<Session.Photo> photos = workspace.session().findingsOf(shown.plot()).photos();
    stage
        .crop()
        .filter(crop -> crop.photo() < photos.size())
        .ifPresent(
            crop -> {
              Session.Photo photo = photos.get(crop.photo());
              workspace
                  .pictures()
                  .paintCrop(
                      pen,
                      CROP_PX,
                      workspace.session().study().photoOf(photo.row()),
                      photo.size(),
                      crop,
                      shapes,
                      list);
            });
    pen.setColor(Colours.INK);
    pen.setFont(Widgets.SMALL);
    boolean roomy =
        pen.getFontMetrics().stringWidth(stage.survey() + "  " + stage.area()) < CROP_PX;
    pen.drawString(
        stage.survey().replaceFirst(roomy ? "$^" : "(?<=^\\d{4}-\\d\\d)-\\d\\d$", "")
            + "  "
            + stage.area(),
        0,
        CROP_PX + 15);
    pen.drawString(stage.caption(), 14, CROP_PX + 31);
    pen.setColor(colour);
    pen.fillOval(0, CROP_PX + 22, 10, 10);
    pen.setColor(Colours.MUTED);
    pen.drawOval(0, CROP_PX + 22, 10, 10);
    pen.dispose();
  }
}
