package org.coralcensus.fiji.screen;

import java.awt.Color;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.table.DefaultTableModel;

/** Tables of text. */
public final class Grid {
  private Grid() {}

  /** One that is only read, and leaves the keyboard to its window. */
  public static JTable table() {
    JTable table = styled(new JTable());
    table.setDefaultEditor(Object.class, null);
    table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    table.setFocusable(false);
    return table;
  }

  public static JTable styled(JTable table) {
    Widgets.plain(table);
    table.setDefaultRenderer(
        Object.class,
        (owner, value, selected, focused, row, column) ->
            cell(String.valueOf(value), selected ? Colours.CHOSEN : Color.WHITE));
    table.setRowHeight(22);
    table.setBackground(Color.WHITE);
    table.setGridColor(new Color(0xe3e7ea));
    table.setFillsViewportHeight(true);
    table.getTableHeader().setReorderingAllowed(false);
    table.getTableHeader().setBackground(Colours.TINT);
    table
        .getTableHeader()
        .setDefaultRenderer(
            (owner, value, selected, focused, row, column) -> {
              JLabel label = cell(String.valueOf(value), Colours.TINT);
              label.setFont(Widgets.BOLD);
              return label;
            });
    return table;
  }

  public static JLabel cell(String text, Color ground) {
    JLabel label = Widgets.label(text);
    label.setOpaque(true);
    label.setBackground(ground);
    label.setBorder(BorderFactory.createEmptyBorder(4, 6, 4, 4));
    return label;
  }

  /** Keeps the columns' widths while their names stay the same. */
  public static void fill(JTable table, List<String> header, List<? extends List<?>> rows) {
    var model = (DefaultTableModel) table.getModel();
    if (!IntStream.range(0, model.getColumnCount())
        .mapToObj(model::getColumnName)
        .toList()
        .equals(header)) {
      model.setColumnIdentifiers(header.toArray());
    }
    model.setRowCount(0);
    rows.forEach(row -> model.addRow(row.toArray()));
  }

  /** A row below 0 selects none. */
  public static void select(JTable table, int row) {
    table.clearSelection();
    if (row >= 0) {
      table.setRowSelectionInterval(row, row);
      table.scrollRectToVisible(table.getCellRect(row, 0, true));
    }
  }

  public static void onRow(JTable table, IntConsumer pressed) {
    table.addMouseListener(
        Widgets.onPress(
            press ->
                IntStream.of(table.rowAtPoint(press.getPoint()))
                    .filter(row -> row >= 0)
                    .forEach(pressed)));
  }
}
