package org.coralcensus.fiji.review;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import org.coralcensus.fiji.screen.Grid;
import org.coralcensus.fiji.screen.Widgets;
import org.coralcensus.fiji.session.Session;
import org.coralcensus.tracking.census.Doubt;

/** The doubts of every plot that is up to date, the worst first. */
final class DoubtList {
  record Item(String plot, Doubt doubt) {
    /** A doubt about two photos is laid on the later. */
    String photo() {
      return doubt.sights().isEmpty() ? "" : doubt.sights().get(doubt.sights().size() - 1).photo();
    }
  }

  private final Session session;
  private final JLabel status = Widgets.heading(" ");
  private final JTable table = Grid.table();
  private final JPanel panel;
  private final Set<Item> settled = new HashSet<>();
  private List<Item> items = List.of();

  DoubtList(Session session, Consumer<Item> clicked) {
    this.session = session;
    table.setName("Doubt list");
    Grid.onRow(table, line -> clicked.accept(items.get(line)));
    JScrollPane scroller = Widgets.scrolling(table);
    scroller.setPreferredSize(new Dimension(290, 200));
    panel = Widgets.beside(scroller, BorderLayout.NORTH, status);
  }

  JPanel panel() {
    return panel;
  }

  List<Item> items() {
    return items;
  }

  /** Drops a doubt at once, though its plot is still to be tracked again. */
  void settle(Item item) {
    settled.add(item);
    refresh();
  }

  void refresh() {
    // An undo makes the plot stale, and may bring a settled doubt back.
    settled.removeIf(
        item ->
            session.isStale(item.plot())
                || !session.findingsOf(item.plot()).doubts().contains(item.doubt()));
    items =
        session.study().plots().stream()
            .filter(plot -> !session.isStale(plot.name()))
            .flatMap(
                plot ->
                    session.findingsOf(plot.name()).doubts().stream()
                        .map(doubt -> new Item(plot.name(), doubt)))
            .filter(item -> !settled.contains(item))
            .sorted(Comparator.comparing(Item::doubt, Doubt.WORST_FIRST))
            .toList();
    Grid.fill(
        table,
        List.of("Doubt", "Photo"),
        items.stream()
            .map(item -> List.of(Widgets.words(item.doubt().kind()), item.photo()))
            .toList());
    status.setText(
        "Doubts: "
            + items.size()
            + (session.stalePlots() == 0 ? "" : " (checking " + session.stalePlots() + "…)"));
  }

  void select(Optional<Item> item) {
    Grid.select(table, item.map(items::indexOf).orElse(-1));
  }

  /** After a doubt that was settled, and so is gone, comes the next that is no worse. */
  Optional<Item> after(Optional<Item> current) {
    int at = current.map(items::indexOf).orElse(-1);
    return items.stream()
        .skip(at + 1L)
        .filter(
            item ->
                at >= 0
                    || current.isEmpty()
                    || Doubt.WORST_FIRST.compare(item.doubt(), current.get().doubt()) >= 0)
        .findFirst()
        .or(() -> items.stream().findFirst());
  }
}
