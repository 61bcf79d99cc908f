package org.coralcensus.fiji.photo;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import org.coralcensus.editing.edits.Gauge;
import org.coralcensus.fiji.screen.Act;
import org.coralcensus.fiji.screen.Colours;
import org.coralcensus.fiji.screen.FlatButton;
import org.coralcensus.fiji.screen.Grid;
import org.coralcensus.fiji.screen.Widgets;
import org.coralcensus.fiji.session.Step;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.study.folder.PhotoRow;

/** The tools beside a photo. */
public final class OutlineStep implements Step {
  private static final int TAXA_SHOWN = 9;

  private final PhotoDisplay display;
  private final OutlineActs acts;
  private final JLabel title = Widgets.heading(" ");
  private final JLabel facts = Widgets.label(" ");
  private final JTextArea help = Widgets.note("", 2);
  private final JPanel legend = Widgets.grid(3, List.of());
  private final JLabel selected = Widgets.caption(" ");
  private final JTable shapes = Grid.table();
  private final List<FlatButton> tools;
  private final List<FlatButton> view;
  private final JPanel panel;

  public OutlineStep(PhotoDisplay display) {
    this.display = display;
    acts = new OutlineActs(display);
    tools = acts.tools().stream().map(FlatButton::new).toList();
    view = acts.view().stream().map(FlatButton::new).toList();
    ToolSettings settings = display.settings();
    settings
        .markField()
        .onChange(
            () -> {
              if (display.selection().isEmpty()) {
                display.choose(Tool.MARK);
              }
            });
    settings.taxonField().onChange(display::repaint);
    facts.setForeground(Colours.MUTED);
    Grid.onRow(shapes, this::selectLine);
    JScrollPane list = Widgets.scrolling(shapes);
    list.setPreferredSize(new Dimension(200, 140));
    JPanel controls =
        Widgets.column(
            Widgets.beside(title, BorderLayout.EAST, facts),
            Widgets.grid(4, tools),
            help,
            Widgets.beside(
                Widgets.column(Widgets.caption("Next colony"), settings.labelFields()),
                BorderLayout.EAST,
                Widgets.column(Widgets.caption("Mark, such as the scale"), settings.markField())),
            legend,
            selected,
            Widgets.buttons(4, acts.onSelected()),
            Widgets.caption("With ImageJ's selections"),
            Widgets.buttons(4, acts.withImageJ()),
            Widgets.caption("View"),
            Widgets.grid(4, view),
            Widgets.caption("On this photo"),
            list);
    panel = Widgets.beside(Widgets.scrolling(controls), BorderLayout.SOUTH, footer(acts));
    display.listen(this::refresh);
  }

  static JPanel footer(OutlineActs acts) {
    return Widgets.beside(
        Widgets.row(new FlatButton(acts.undo()), new FlatButton(acts.redo())),
        BorderLayout.EAST,
        new FlatButton(acts.nextPhoto()).primary());
  }

  OutlineActs acts() {
    return acts;
  }

  @Override
  public String title() {
    return "Outline";
  }

  @Override
  public JComponent panel() {
    return panel;
  }

  @Override
  public List<Act> keys() {
    return acts.all();
  }

  @Override
  public boolean needsPhoto() {
    return true;
  }

  @Override
  public void refresh() {
    ToolSettings settings = display.settings();
    Optional<PhotoSnapshot> now = display.snapshot();
    title.setText(display.row().map(PhotoRow::name).orElse("Click a photo in the table above"));
    facts.setText(
        now.map(photo -> photo.gauge().map(Gauge::describe).orElse("Working out the scale…"))
            .orElse(""));
    help.setText(settings.tool().help(settings.mark()));
    tools.forEach(button -> button.setSelected(button.getText().equals(settings.tool().label())));
    view.get(0).setSelected(settings.shows(ToolSettings.Layer.OUTLINES));
    view.get(1).setSelected(settings.shows(ToolSettings.Layer.LAST_YEAR));
    view.get(2).setSelected(display.workspace().pictures().isCorrected());
    showTaxa(settings);
    selected.setText(now.map(OutlineStep::selectionOf).orElse("Selected: nothing"));
    Grid.fill(
        shapes,
        List.of("Kind", "Name", "Area"),
        now.map(
                photo ->
                    photo.content().all().stream()
                        .map(
                            one -> List.of(photo.kindOf(one), photo.nameOf(one), photo.areaOf(one)))
                        .toList())
            .orElse(List.of()));
    now.ifPresent(
        photo ->
            photo.content().selection().stream()
                .findFirst()
                .ifPresent(one -> Grid.select(shapes, photo.content().all().indexOf(one))));
  }

  private void showTaxa(ToolSettings settings) {
    legend.removeAll();
    for (String taxon : settings.taxa().stream().limit(TAXA_SHOWN).toList()) {
      JLabel chip =
          Widgets.swatch(settings.colourOf(taxon), (legend.getComponentCount() + 1) + "  " + taxon);
      chip.setFont(taxon.equals(settings.taxonField().text()) ? Widgets.BOLD : Widgets.FONT);
      chip.addMouseListener(Widgets.onPress(press -> settings.taxonField().set(taxon)));
      legend.add(chip);
    }
    legend.revalidate();
    legend.repaint();
  }

  private static String selectionOf(PhotoSnapshot photo) {
    List<Drawing> chosen = photo.content().selection();
    String what =
        chosen.isEmpty()
            ? "nothing (click an outline, or Shift-drag over several)"
            : chosen.size() == 1
                ? photo.nameOf(chosen.get(0)) + " " + photo.areaOf(chosen.get(0))
                : chosen.size() + " outlines";
    return photo.duplicates().isEmpty()
        ? "Selected: " + what
        : "Outlined twice, in red: " + photo.duplicates().size() + ".  Selected: " + what;
  }

  private void selectLine(int line) {
    String id = display.snapshot().orElseThrow().content().all().get(line).id();
    display.editAndReveal(
        photo -> {
          photo.editor().select(List.of(id));
          return "";
        },
        false);
  }
}
