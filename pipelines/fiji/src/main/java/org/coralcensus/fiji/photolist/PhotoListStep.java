package org.coralcensus.fiji.photolist;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.FontMetrics;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.DefaultCellEditor;
import javax.swing.ImageIcon;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.table.AbstractTableModel;
import org.coralcensus.editing.edits.PhotoListEdits;
import org.coralcensus.fiji.macro.Recording;
import org.coralcensus.fiji.screen.Act;
import org.coralcensus.fiji.screen.Colours;
import org.coralcensus.fiji.screen.FlatButton;
import org.coralcensus.fiji.screen.Grid;
import org.coralcensus.fiji.screen.Picker;
import org.coralcensus.fiji.screen.Screen;
import org.coralcensus.fiji.screen.Widgets;
import org.coralcensus.fiji.session.Session;
import org.coralcensus.fiji.session.Step;
import org.coralcensus.fiji.session.Workspace;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imports.archive.StudyInit;
import org.coralcensus.study.folder.PhotoList;
import org.coralcensus.study.folder.Study;

/** The photo list as a table with thumbnails. Each cell is saved as it is entered. */
public final class PhotoListStep implements Step {
  private static final int ROW_PX = 62;

  /** The thumbnail comes before the list's own columns, and what is wrong after them. */
  private static final int FIRST_CELL = 1;

  private final Workspace workspace;
  private final SettingsForm settings;
  private PhotoListEdits.Cells cells = new PhotoListEdits.Cells(List.of(), List.of());
  private final Lines lines = new Lines();
  private final JTable table = Grid.styled(new JTable(lines));
  private final Picker column = new Picker("such as depth", 9);
  private final JPanel panel;

  public PhotoListStep(Workspace workspace) {
    this.workspace = workspace;
    settings = new SettingsForm(workspace);
    table.setName("Photo list");
    table.setRowHeight(ROW_PX);
    table.setCellSelectionEnabled(true);
    table.setSurrendersFocusOnKeystroke(true);
    table.putClientProperty("terminateEditOnFocusLost", true);
    table.setDefaultRenderer(
        Object.class,
        (owner, value, selected, focused, row, index) ->
            cell(String.valueOf(value), selected, row, index));
    table.setDefaultEditor(Object.class, new Retyping());
    JPanel tools =
        Widgets.row(
            Widgets.button(
                "Add new photos",
                "Looks through the study's folder for photos that are not listed yet",
                this::addPhotos),
            Widgets.button(
                "Remove rows", "Their photos and outlines stay where they are", this::removeRows),
            new FlatButton(workspace.undo().alsoOn("ctrl Z")),
            Widgets.button(
                "Refresh",
                "Reads the study's files again",
                () -> change("Read the study again.", edits -> {})),
            Widgets.label("   New column"),
            column,
            Widgets.button("Add", "A column of your own, which models can use", this::addColumn));
    JPanel list =
        Widgets.beside(
            Widgets.scrolling(table),
            BorderLayout.SOUTH,
            Widgets.column(
                Widgets.note(
                    "Check each photo's plot and date; a year alone will do. Click a cell and type to change it. What you enter goes into all the selected rows of that column.",
                    1),
                Widgets.beside(
                    tools,
                    BorderLayout.EAST,
                    new FlatButton(
                            new Act(
                                "Next to do",
                                "",
                                "Opens the first photo that needs work",
                                workspace::nextToDo))
                        .primary())));
    panel = Widgets.beside(list, BorderLayout.EAST, settings.panel());
  }

  @Override
  public String title() {
    return "Photos";
  }

  @Override
  public JComponent panel() {
    return panel;
  }

  @Override
  public List<Act> keys() {
    return List.of(workspace.undo().alsoOn("ctrl Z"), workspace.redo().alsoOn("ctrl shift Z"));
  }

  @Override
  public void refresh() {
    Study study = workspace.session().study();
    workspace.submit(
        () -> {
          PhotoListEdits.Cells read =
              new PhotoListEdits(study, workspace.session().history()).read();
          settings.load();
          Screen.later(() -> show(read));
          return "";
        });
  }

  private void show(PhotoListEdits.Cells read) {
    PhotoListEdits.Cells before = cells;
    cells = read;
    if (!before.columns().equals(read.columns())) {
      lines.fireTableStructureChanged();

    } else if (before.lines().size() != read.lines().size()) {
      lines.fireTableDataChanged();
    }
    fitColumns();
    table.repaint();
  }

  /**
   * Each column is as wide as its name or its longest cell, and the table scrolls if they do not
   * fit.
   */
  private void fitColumns() {
    FontMetrics letters = table.getFontMetrics(Widgets.BOLD);
    int total = 0;
    for (int i = 0; i < table.getColumnCount(); i++) {
      int index = i;
      int widest =
          Stream.concat(
                  Stream.of(table.getColumnName(i)),
                  IntStream.range(0, table.getRowCount())
                      .mapToObj(row -> String.valueOf(table.getValueAt(row, index))))
              .mapToInt(letters::stringWidth)
              .max()
              .orElse(0);
      int width = i == 0 ? 92 : Math.min(360, widest + 16);
      table.getColumnModel().getColumn(i).setPreferredWidth(width);
      total += width;
    }
    table.setAutoResizeMode(
        total > table.getParent().getWidth()
            ? JTable.AUTO_RESIZE_OFF
            : JTable.AUTO_RESIZE_ALL_COLUMNS);
  }

  private Component cell(String text, boolean selected, int row, int index) {
    PhotoListEdits.Line line = cells.lines().get(row);
    JLabel label =
        Grid.cell(
            text,
            selected ? Colours.CHOSEN : line.fault().isEmpty() ? Color.WHITE : Colours.CAUTION);
    label.setToolTipText(line.fault().isEmpty() ? null : " " + line.fault());
    if (index == 0) {
      line.photo()
          .flatMap(photo -> workspace.pictures().thumbnail(photo, table))
          .ifPresent(picture -> label.setIcon(new ImageIcon(picture)));
    }
    return label;
  }

  private void addPhotos() {
    Path folder = workspace.session().study().folder();
    workspace.start(
        "Looking for photos",
        job -> {
          Recording.record("List Study Photos", "study=[" + folder + "]");
          StudyInit.Report report = StudyInit.run(folder, folder);
          int before = cells.lines().size();
          workspace.session().reload();
          PhotoList list = workspace.session().study().photos();
          String added =
              "New photos: " + (list.rows().size() + list.rejected().size() - before) + ". ";
          return () -> {
            if (report.doubts().isEmpty()) {
              workspace.say(added);
            } else {
              workspace.warn(added + String.join(" ", report.doubts()));
            }
          };
        });
  }

  private void removeRows() {
    Set<Integer> rows = selectedRows();
    if (rows.isEmpty()) {
      throw new InputException("Select the rows to remove first.");
    }
    change(
        "Removed from the list: " + rows.size() + ". Undo brings them back.",
        edits -> edits.remove(rows));
  }

  private void addColumn() {
    String name = column.text();
    column.set("");
    change("Added the column " + name + ".", edits -> edits.addColumn(name));
  }

  private Set<Integer> selectedRows() {
    return IntStream.of(table.getSelectedRows()).boxed().collect(Collectors.toSet());
  }

  private void change(String done, Consumer<PhotoListEdits> change) {
    Session session = workspace.session();
    workspace.submit(
        () -> {
          change.accept(new PhotoListEdits(session.study(), session.history()));
          session.reload();
          return done;
        });
  }

  private final class Lines extends AbstractTableModel {
    private static final long serialVersionUID = 1L;

    @Override
    public int getRowCount() {
      return cells.lines().size();
    }

    @Override
    public int getColumnCount() {
      return cells.columns().size() + 2;
    }

    @Override
    public String getColumnName(int index) {
      if (!isCellEditable(0, index)) {
        return index == 0 ? "" : "Problem";
      }
      String name = cells.columns().get(index - FIRST_CELL);
      return name.equals("mm_per_px")
          ? "mm per pixel"
          : PhotoList.COLUMNS.contains(name)
              ? name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1)
              : name;
    }

    @Override
    public boolean isCellEditable(int row, int index) {
      return index >= FIRST_CELL && index < getColumnCount() - 1;
    }

    @Override
    public Object getValueAt(int row, int index) {
      PhotoListEdits.Line line = cells.lines().get(row);
      return isCellEditable(row, index)
          ? line.cells().get(index - FIRST_CELL)
          : index == 0 ? "" : line.fault();
    }

    @Override
    public void setValueAt(Object value, int row, int index) {
      Set<Integer> rows = selectedRows().contains(row) ? selectedRows() : Set.of(row);
      String name = cells.columns().get(index - FIRST_CELL);
      if (rows.stream().anyMatch(each -> !getValueAt(each, index).equals(value))) {
        change(
            "Saved " + name + (rows.size() > 1 ? " in " + rows.size() + " rows." : "."),
            edits -> edits.set(rows, name, String.valueOf(value)));
      }
    }
  }

  /** Typing replaces a cell's text, as in a spreadsheet. */
  private static final class Retyping extends DefaultCellEditor {
    private static final long serialVersionUID = 1L;

    Retyping() {
      super(Widgets.plain(new JTextField()));
    }

    @Override
    public Component getTableCellEditorComponent(
        JTable owner, Object value, boolean selected, int row, int index) {
      var field =
          (JTextField) super.getTableCellEditorComponent(owner, value, selected, row, index);
      field.selectAll();
      return field;
    }
  }
}
