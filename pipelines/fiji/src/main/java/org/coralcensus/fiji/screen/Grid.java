package org.coralcensus.fiji.screen;

import java.awt.Color;
import java.awt.Dimension;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.DefaultTableModel;
import javax.swing.table.TableCellRenderer;

/** Tables of text that are only read. */
public final class Grid {
  private Grid() {}

  public static JTable table() {
    JTable table = Widgets.plain(new JTable());
    table.setDefaultEditor(Object.class, null);
    table.setDefaultRenderer(Object.class, Widgets.plain(new DefaultTableCellRenderer()));
    table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    table.setRowHeight(20);
    table.setGridColor(new Color(0xe3e7ea));
    table.setFillsViewportHeight(true);
    table.getTableHeader().setReorderingAllowed(false);
    table.getTableHeader().setDefaultRenderer(header());
    return table;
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

  public static void select(JTable table, int row) {
    if (row >= 0) {
      table.setRowSelectionInterval(row, row);
      table.scrollRectToVisible(table.getCellRect(row, 0, true));
    }
  }

  public static JScrollPane scrolling(JTable table, int widthPx, int heightPx) {
    var scroller = new JScrollPane(table);
    scroller.setPreferredSize(new Dimension(widthPx, heightPx));
    return scroller;
  }

  private static TableCellRenderer header() {
    return (table, value, selected, focused, row, column) -> {
      JLabel label = Widgets.heading(String.valueOf(value));
      label.setHorizontalAlignment(
          table.getCellSelectionEnabled() && column > 0 ? JLabel.CENTER : JLabel.LEADING);
      label.setBorder(BorderFactory.createEmptyBorder(4, 3, 4, 3));
      return label;
    };
  }
}
