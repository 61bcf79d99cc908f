package org.coralcensus.fiji.photo;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import org.coralcensus.editing.outlining.PhotoContent;
import org.coralcensus.editing.outlining.PhotoInPlot;
import org.coralcensus.editing.propose.Proposal;
import org.coralcensus.figures.page.Digits;
import org.coralcensus.fiji.screen.Colours;
import org.coralcensus.fiji.screen.Stroked;
import org.coralcensus.fiji.screen.Widgets;
import org.coralcensus.fiji.session.Workspace;
import org.coralcensus.study.history.SurveyNames;

/** The proposal in hand: last year's crop beside this year's, each with its area. */
final class ProposalCrops extends JComponent {
  private static final long serialVersionUID = 1L;
  private static final int GAP_PX = 8;

  private final transient PhotoDisplay display;

  ProposalCrops(PhotoDisplay display) {
    this.display = display;
  }

  @Override
  public Dimension getPreferredSize() {
    return new Dimension(200, sidePx() + 22);
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D pen = Widgets.smooth(graphics);
    display
        .snapshot()
        .ifPresent(
            now -> now.content().proposalInHand().ifPresent(proposal -> paint(pen, now, proposal)));
    pen.dispose();
  }

  private void paint(Graphics2D pen, PhotoSnapshot now, Proposal proposal) {
    pen.setColor(Colours.MUTED);
    if (now.sides().size() < 2) {
      int y = sidePx() / 2;
      if (now.gauge().isEmpty()) {
        pen.drawString("Aligning the photos…", 0, y);
      } else {
        pen.drawString("No other photo is known", 0, y);
        pen.drawString("to show this spot.", 0, y + pen.getFontMetrics().getHeight());
      }
      pen.translate(sidePx() + GAP_PX, 0);
    }
    Color colour =
        display.settings().colourOf(now.taxa().getOrDefault(proposal.drawing().id(), ""));
    for (PhotoInPlot.Side side : now.sides()) {
      boolean here = display.row().equals(Optional.of(side.row()));
      List<Stroked> shapes = new ArrayList<>();
      if (display.settings().shows(ToolSettings.Layer.OUTLINES)) {
        if (here && side.outline().isEmpty()) {
          shapes.add(Stroked.of(PhotoContent.placeOf(proposal), Color.WHITE, Stroked.Line.FAINT));
        }
        shapes.add(
            Stroked.of(
                side.outline(),
                colour,
                !here
                    ? Stroked.Line.SOLID
                    : proposal.isCarried() ? Stroked.Line.DASHED : Stroked.Line.DOTTED));
      }
      Workspace workspace = display.workspace();
      workspace
          .pictures()
          .paintCrop(
              pen,
              sidePx(),
              workspace.session().study().photoOf(side.row()),
              side.size(),
              side.crop(),
              shapes,
              this);
      pen.setColor(Colours.INK);
      pen.setFont(Widgets.BOLD);
      pen.drawString(SurveyNames.of(side.row()) + "   " + areaOf(side), 0, sidePx() + 16);
      pen.translate(sidePx() + GAP_PX, 0);
    }
  }

  private static String areaOf(PhotoInPlot.Side side) {
    return side.measures()
        .map(size -> Digits.withError(size.areaCm2(), size.areaSeCm2()) + " cm²")
        .orElse(side.outline().isEmpty() ? "no outline" : "no scale");
  }

  private int sidePx() {
    return Math.max(100, (getWidth() - GAP_PX) / 2);
  }
}
