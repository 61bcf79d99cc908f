package org.coralcensus.fiji.colonies;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.ListSelectionModel;
import org.coralcensus.fiji.screen.Act;
import org.coralcensus.fiji.screen.Picker;
import org.coralcensus.fiji.screen.Widgets;
import org.coralcensus.fiji.session.Session;
import org.coralcensus.fiji.session.Step;
import org.coralcensus.fiji.session.Workspace;
import org.coralcensus.study.folder.PhotoRow;
import org.coralcensus.study.history.ColonyHistory;
import org.coralcensus.study.history.ColonyQuery;
import org.coralcensus.tracking.census.Fate;

/** Finds colonies and shows their histories. Only the rows in view are ever drawn. */
public final class ColonyStep implements Step {
  private static final String ALL = "All";
  private static final Map<String, Double> CHANGES =
      Map.of("A quarter or more", 1.25, "Doubled or halved", 2.0);

  private final Workspace workspace;
  private final Picker id = new Picker("Any part of an id", 12);
  private final Picker taxon = new Picker(ALL, 10).fixed();
  private final Picker fate =
      choice(Stream.concat(Stream.of(ALL), Stream.of(Fate.values()).map(Fate::label)));
  private final Picker change =
      choice(Stream.concat(Stream.of("Any"), CHANGES.keySet().stream().sorted()));
  private final Picker doubt = choice(Stream.of(ALL, "In doubt"));
  private final Picker order = choice(Stream.of(ColonyQuery.Order.values()).map(Widgets::words));
  private final JLabel count = Widgets.heading(" ");
  private final JList<ColonyHistory> list = new JList<>();
  private final GrowthPlot plot = new GrowthPlot(this::select);
  private final JPanel panel;
  private volatile List<ColonyHistory> all = List.of();
  private List<ColonyHistory> found = List.of();
  private String chosen = "";

  public ColonyStep(Workspace workspace) {
    this.workspace = workspace;
    id.setName("Colony id");
    taxon
        .set(ALL)
        .among(
            () ->
                Stream.concat(
                        Stream.of(ALL), all.stream().map(ColonyHistory::taxon).distinct().sorted())
                    .toList());
    Stream.of(id, taxon, fate, change, doubt, order).forEach(field -> field.onChange(this::search));
    list.setCellRenderer(new HistoryStrip(workspace));
    list.setFixedCellHeight(HistoryStrip.HEIGHT_PX);
    list.setFocusable(false);
    list.setBackground(Color.WHITE);
    list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    list.addMouseListener(Widgets.onPress(this::press));
    JPanel filters =
        Widgets.grid(
            6,
            List.of(
                named("Colony", id),
                named("Taxon", taxon),
                named("Fate", fate),
                named("Change", change),
                named("Doubt", doubt),
                named("Sort by", order)));
    JPanel side =
        Widgets.column(
            count,
            plot,
            Widgets.note(
                "Click a point to see its colony: mistakes tend to lie far from the line. Double-click a crop to mend that outline. A dashed line is where the colony last lay, and a dotted one a colony that it fused with.",
                5));
    panel =
        Widgets.beside(
            Widgets.beside(Widgets.scrolling(list), BorderLayout.EAST, side),
            BorderLayout.NORTH,
            filters);
  }

  /** Shows one colony, whatever the filters were. */
  public void find(String colony) {
    Stream.of(taxon, fate, doubt).forEach(field -> field.set(ALL));
    change.set("Any");
    id.set(colony);
  }

  @Override
  public String title() {
    return "Colonies";
  }

  @Override
  public JComponent panel() {
    return panel;
  }

  @Override
  public List<Act> keys() {
    return List.of(
        new Act("", "DOWN", "", () -> move(1)),
        new Act("", "UP", "", () -> move(-1)),
        new Act("", "ESCAPE", "", () -> find("")),
        new Act(
            "",
            "K",
            "",
            () -> {
              workspace.pictures().setCorrected(!workspace.pictures().isCorrected());
              list.repaint();
            }));
  }

  @Override
  public boolean goTo(PhotoRow photo) {
    String name = workspace.session().plotOf(photo).name();
    found.stream().filter(colony -> colony.plot().equals(name)).findFirst().ifPresent(this::select);
    return true;
  }

  @Override
  public void refresh() {
    Session session = workspace.session();
    all =
        session.study().plots().stream()
            .filter(entry -> !session.isStale(entry.name()))
            .flatMap(entry -> session.findingsOf(entry.name()).colonies().stream())
            .toList();
    search();
  }

  private void search() {
    found =
        new ColonyQuery(
                id.text(),
                Optional.of(taxon.text()).filter(name -> !name.equals(ALL)),
                Stream.of(Fate.values())
                    .filter(each -> each.label().equals(fate.text()))
                    .findFirst(),
                CHANGES.getOrDefault(change.text(), 1.0),
                !doubt.text().equals(ALL),
                Stream.of(ColonyQuery.Order.values())
                    .filter(each -> Widgets.words(each).equals(order.text()))
                    .findFirst()
                    .orElseThrow())
            .apply(all);
    list.setFixedCellWidth(
        HistoryStrip.widthFor(
            found.stream().mapToInt(colony -> colony.stages().size()).max().orElse(0)));
    list.setListData(found.toArray(ColonyHistory[]::new));
    plot.show(found);
    long stale = workspace.session().stalePlots();
    count.setText(
        found.size()
            + " of "
            + all.size()
            + " colonies"
            + (stale == 0 ? "" : " (checking " + stale + "…)"));
    IntStream.range(0, found.size())
        .filter(i -> found.get(i).id().equals(chosen))
        .forEach(list::setSelectedIndex);
  }

  private void select(ColonyHistory colony) {
    chosen = colony.id();
    plot.highlight(chosen);
    IntStream.range(0, found.size())
        .filter(i -> found.get(i).id().equals(chosen))
        .forEach(
            i -> {
              list.setSelectedIndex(i);
              list.scrollRectToVisible(
                  new Rectangle(0, i * HistoryStrip.HEIGHT_PX, 1, HistoryStrip.HEIGHT_PX));
            });
  }

  private void move(int rows) {
    if (!found.isEmpty()) {
      select(found.get(Math.max(0, Math.min(found.size() - 1, list.getSelectedIndex() + rows))));
    }
  }

  private void press(MouseEvent press) {
    Widgets.releaseKeys(list);
    int row = press.getY() / HistoryStrip.HEIGHT_PX;
    if (row < found.size()) {
      ColonyHistory colony = found.get(row);
      select(colony);
      HistoryStrip.stageAt(colony, press.getX())
          .filter(any -> press.getClickCount() == 2)
          .ifPresent(
              stage ->
                  stage
                      .crop()
                      .ifPresent(
                          crop -> {
                            Session.Photo photo =
                                workspace
                                    .session()
                                    .findingsOf(colony.plot())
                                    .photos()
                                    .get(crop.photo());
                            workspace.openPhoto(
                                photo.row(),
                                stage.outlines().stream()
                                    .map(piece -> photo.outlines().get(piece.index()))
                                    .findFirst()
                                    .orElse(""));
                          }));
    }
  }

  private static Picker choice(Stream<String> values) {
    List<String> choices = values.toList();
    return new Picker("", 10).fixed().among(() -> choices).set(choices.get(0));
  }

  private static JComponent named(String name, Picker field) {
    return Widgets.column(Widgets.caption(name), field);
  }
}
