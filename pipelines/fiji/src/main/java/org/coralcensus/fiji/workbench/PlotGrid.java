package org.coralcensus.fiji.workbench;

import java.awt.Color;
import java.awt.Dimension;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import org.coralcensus.editing.edits.PhotoState;
import org.coralcensus.fiji.screen.Colours;
import org.coralcensus.fiji.screen.Grid;
import org.coralcensus.fiji.screen.Widgets;
import org.coralcensus.fiji.session.Session;
import org.coralcensus.study.folder.PhotoRow;
import org.coralcensus.study.folder.PlotEntry;

/** Plots down and surveys across, each photo with its state. */
final class PlotGrid {
  private static final int ROW_PX = 24;
  private static final int MOST_ROWS_IN_VIEW = 4;

  /** One photo's cell. */
  private record Cell(PhotoRow row, PhotoState state) {
    @Override
    public String toString() {
      return state.label();
    }
  }

  private final Session session;
  private final JTable grid = Grid.table();
  private final JScrollPane scroller = Widgets.scrolling(grid);
  private Optional<PhotoRow> current = Optional.empty();

  PlotGrid(Session session, Consumer<PhotoRow> clicked) {
    this.session = session;
    grid.setName("Plots");
    grid.setRowHeight(ROW_PX);
    grid.setDefaultRenderer(
        Object.class, (table, value, selected, focused, line, column) -> painted(value));
    grid.addMouseListener(
        Widgets.onPress(
            press -> {
              int line = grid.rowAtPoint(press.getPoint());
              int column = grid.columnAtPoint(press.getPoint());
              if (line >= 0 && column >= 0 && grid.getValueAt(line, column) instanceof Cell cell) {
                clicked.accept(cell.row());
              }
            }));
  }

  JComponent panel() {
    return scroller;
  }

  Optional<PhotoRow> current() {
    return current;
  }

  List<PhotoRow> rows() {
    return session.study().plots().stream().flatMap(plot -> plot.rows().stream()).toList();
  }

  void pointAt(PhotoRow row) {
    current = Optional.of(row);
    for (int line = 0; line < grid.getRowCount(); line++) {
      for (int column = 1; column < grid.getColumnCount(); column++) {
        if (grid.getValueAt(line, column) instanceof Cell cell && cell.row().equals(row)) {
          grid.scrollRectToVisible(grid.getCellRect(line, column, true));
        }
      }
    }
    grid.repaint();
  }

  void refresh() {
    List<String> columns =
        rows().stream()
            .sorted(Comparator.comparing(PhotoRow::date))
            .map(PlotGrid::columnOf)
            .distinct()
            .toList();
    List<List<Object>> lines = new ArrayList<>();
    for (PlotEntry plot : session.study().plots()) {
      Map<String, List<PhotoRow>> byColumn =
          plot.rows().stream().collect(Collectors.groupingBy(PlotGrid::columnOf));
      // Replicates, and further visits in one year, get further lines.
      for (int line = 0;
          line < byColumn.values().stream().mapToInt(List::size).max().orElse(0);
          line++) {
        List<Object> cells = new ArrayList<>(List.of(plot.name()));
        for (String column : columns) {
          List<PhotoRow> photos = byColumn.getOrDefault(column, List.of());
          cells.add(
              line < photos.size()
                  ? new Cell(photos.get(line), session.stateOf(photos.get(line)))
                  : "");
        }
        lines.add(cells);
      }
    }
    Grid.fill(grid, Stream.concat(Stream.of("Plot"), columns.stream()).toList(), lines);
    boolean scrolls = columns.size() > 5;
    grid.setAutoResizeMode(scrolls ? JTable.AUTO_RESIZE_OFF : JTable.AUTO_RESIZE_ALL_COLUMNS);
    Collections.list(grid.getColumnModel().getColumns())
        .forEach(column -> column.setMinWidth(scrolls ? 90 : 40));
    int header = grid.getTableHeader().getPreferredSize().height;
    scroller.setPreferredSize(
        new Dimension(
            200,
            header
                + 2
                + (scrolls ? 11 : 0)
                + ROW_PX * Math.max(1, Math.min(MOST_ROWS_IN_VIEW, lines.size()))));
    scroller.revalidate();
  }

  /** As in "12 of 20 photos done". */
  String tally() {
    int unusable = session.study().photos().rejected().size();
    return rows().stream().filter(row -> session.stateOf(row) == PhotoState.DONE).count()
        + " of "
        + rows().size()
        + " photos done"
        + (unusable == 0 ? "" : ", " + unusable + " more to mend under Photos");
  }

  private JLabel painted(Object value) {
    JLabel label =
        Grid.cell(
            String.valueOf(value),
            value instanceof Cell cell ? colourOf(cell.state()) : Color.WHITE);
    if (value instanceof Cell cell) {
      label.setToolTipText(" " + cell.row().name() + ", " + cell.row().dateAsWritten());
      if (current.equals(Optional.of(cell.row()))) {

        label.setBorder(
            BorderFactory.createCompoundBorder(
                BorderFactory.createLineBorder(Colours.ACCENT, 2),
                BorderFactory.createEmptyBorder(0, 4, 0, 0)));
      }
    }
    return label;
  }

  private static String columnOf(PhotoRow row) {
    return row.survey().isEmpty() ? Integer.toString(row.date().getYear()) : row.survey();
  }

  private static Color colourOf(PhotoState state) {
    return new Color(
        switch (state) {
          case UNCHECKED -> 0xf4f5f6;
          case UNREADABLE -> 0xf5b8a3;
          case PROPOSALS_WAITING -> 0xf1cfe6;
          case NO_SCALE -> 0xf9d29d;
          case NOT_OUTLINED -> 0xc8e4f7;
          case DOUBTS -> 0xfbf2b1;
          case DONE -> 0xc5ebdd;
        });
  }
}
