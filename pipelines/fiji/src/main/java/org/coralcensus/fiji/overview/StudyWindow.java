package org.coralcensus.fiji.overview;

import ij.plugin.frame.Editor;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import javax.swing.JTable;
import javax.swing.table.DefaultTableCellRenderer;
import org.coralcensus.editing.edits.PhotoState;
import org.coralcensus.fiji.photo.PhotoWindow;
import org.coralcensus.fiji.results.ResultWindows;
import org.coralcensus.fiji.review.ReviewWindow;
import org.coralcensus.fiji.screen.Act;
import org.coralcensus.fiji.screen.Grid;
import org.coralcensus.fiji.screen.Screen;
import org.coralcensus.fiji.screen.Widgets;
import org.coralcensus.fiji.session.Session;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.AtomicFile;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.study.folder.PhotoRow;
import org.coralcensus.study.folder.PlotEntry;
import org.coralcensus.study.folder.Study;
import org.coralcensus.study.report.StudyReport;
import org.coralcensus.study.settings.Settings;

/** Plots down and surveys across, each photo with its state. */
public final class StudyWindow {
  private static final Map<Session, JFrame> OPEN = new HashMap<>();

  private final Session session;
  private final JTable grid = Grid.table();
  private final JLabel tally = Widgets.label(" ");
  private Optional<PhotoRow> current = Optional.empty();

  /** One photo's cell. */
  private record Cell(PhotoRow row, PhotoState state) {
    @Override
    public String toString() {
      return state.label();
    }
  }

  private StudyWindow(Session session) {
    this.session = session;
  }

  /** Opens the study's window, or brings it to the front. The commands get a button each. */
  public static JFrame open(Session session, List<Act> commands) {
    JFrame frame = OPEN.computeIfAbsent(session, any -> new StudyWindow(session).build(commands));
    frame.setVisible(true);
    frame.toFront();
    return frame;
  }

  private JFrame build(List<Act> commands) {
    Path folder = session.study().folder();
    List<Act> steps = steps();
    grid.setRowHeight(26);
    grid.setCellSelectionEnabled(true);
    grid.setDefaultRenderer(Object.class, Widgets.plain(new StateRenderer()));
    grid.addKeyListener(Widgets.keys(steps));
    grid.addMouseListener(
        Widgets.onClick(
            click -> {
              current = selected();
              if (click.getClickCount() == 2) {
                current.ifPresent(this::outline);
              }
            }));
    JPanel content = Widgets.padded(new BorderLayout(8, 8));
    content.add(
        Widgets.column(Widgets.heading(session.study().settings().title()), tally),
        BorderLayout.NORTH);
    content.add(Grid.scrolling(grid, 700, 340));
    var side = new JPanel(new BorderLayout());
    side.add(
        Widgets.column(
            Widgets.buttons(1, steps),
            new JSeparator(),
            Widgets.buttons(
                1, Stream.concat(commands.stream().skip(1), Stream.of(report())).toList()),
            new JSeparator(),
            Widgets.buttons(
                1, Stream.concat(commands.stream().limit(1), upkeep().stream()).toList())),
        BorderLayout.NORTH);
    content.add(side, BorderLayout.EAST);
    Runnable stopListening = session.listen(this::refresh);
    refresh();
    return Widgets.frame(
        "Study " + FileNames.name(folder),
        content,
        () -> {
          stopListening.run();
          OPEN.remove(session);
        });
  }

  private List<Act> steps() {
    return List.of(
        new Act("Next to do", "N", "Opens the next photo that needs work", this::next),
        new Act("Open photo", "O", "Or double-click it", () -> outline(chosen())),
        new Act(
            "Review links",
            "R",
            "Two years side by side, the worst doubt first",
            () -> ReviewWindow.open(session, current)));
  }

  private List<Act> upkeep() {
    return List.of(
        new Act(
            "Edit photos.csv",
            "",
            "Plots, dates and lenses. Save it, then press Refresh",
            () -> editText(session.study().listFile())),
        new Act(
            "Edit settings",
            "",
            "Save them, then press Refresh",
            () -> editText(session.study().folder().resolve(Settings.FILE_NAME))),
        new Act("Refresh", "", "Reads the study's files again", session::reload));
  }

  private Act report() {
    Path page = session.study().folder().resolve("results").resolve(StudyReport.FILE_NAME);
    return new Act(
        "Open report",
        "",
        "In the browser",
        () -> Screen.inBackground(() -> ResultWindows.report(page)));
  }

  private void refresh() {
    Study study = session.study();
    List<String> columns =
        rows().stream()
            .sorted(Comparator.comparing(PhotoRow::date))
            .map(StudyWindow::columnOf)
            .distinct()
            .toList();
    List<List<Object>> lines = new ArrayList<>();
    for (PlotEntry plot : study.plots()) {
      Map<String, List<PhotoRow>> byColumn =
          plot.rows().stream().collect(Collectors.groupingBy(StudyWindow::columnOf));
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
    grid.setAutoResizeMode(
        columns.size() > 5 ? JTable.AUTO_RESIZE_OFF : JTable.AUTO_RESIZE_ALL_COLUMNS);
    Collections.list(grid.getColumnModel().getColumns()).stream()
        .skip(1)
        .forEach(column -> column.setMinWidth(120));
    current.ifPresent(this::select);
    tally.setText(tallied());
    tally.setToolTipText(
        study.photos().rejected().stream()
            .findFirst()
            .map(rejected -> " " + rejected.reason())
            .orElse(null));
  }

  private String tallied() {
    Map<PhotoState, Long> counts =
        rows().stream()
            .collect(Collectors.groupingBy(session::stateOf, TreeMap::new, Collectors.counting()));
    int rejected = session.study().photos().rejected().size();
    return rows().size()
        + " photos.   "
        + counts.entrySet().stream()
            .map(count -> count.getKey().label().replace("…", "") + ": " + count.getValue())
            .collect(Collectors.joining("   "))
        + (rejected == 0
            ? ""
            : "   rows of photos.csv that cannot be used: " + rejected + " (point here)");
  }

  private static String columnOf(PhotoRow row) {
    return row.survey().isEmpty() ? Integer.toString(row.date().getYear()) : row.survey();
  }

  private List<PhotoRow> rows() {
    return session.study().plots().stream().flatMap(plot -> plot.rows().stream()).toList();
  }

  private Optional<PhotoRow> selected() {
    return grid.getSelectedRow() >= 0
            && grid.getSelectedColumn() >= 0
            && grid.getValueAt(grid.getSelectedRow(), grid.getSelectedColumn()) instanceof Cell cell
        ? Optional.of(cell.row())
        : Optional.empty();
  }

  private PhotoRow chosen() {
    return selected().orElseThrow(() -> new InputException("Click a photo in the table first."));
  }

  private void select(PhotoRow row) {
    for (int line = 0; line < grid.getRowCount(); line++) {
      for (int column = 1; column < grid.getColumnCount(); column++) {
        if (grid.getValueAt(line, column) instanceof Cell cell && cell.row().equals(row)) {
          grid.setRowSelectionInterval(line, line);
          grid.setColumnSelectionInterval(column, column);
        }
      }
    }
  }

  private void next() {
    PhotoRow next =
        PhotoState.next(rows(), current, session::stateOf)
            .orElseThrow(
                () ->
                    new InputException(
                        rows().stream().map(session::stateOf).anyMatch(PhotoState.UNCHECKED::equals)
                            ? "No photo needs work so far, but some are still being checked."
                            : "No photo needs work. Run the census."));
    current = Optional.of(next);
    select(next);
    grid.scrollRectToVisible(
        grid.getCellRect(grid.getSelectedRow(), grid.getSelectedColumn(), true));
    if (session.stateOf(next) == PhotoState.DOUBTS) {
      ReviewWindow.open(session, current);
    } else {
      outline(next);
    }
  }

  private void outline(PhotoRow row) {
    current = Optional.of(row);
    PhotoWindow.open(session, row, this::next);
  }

  /** ImageJ would open a .csv as a table of numbers, and save its dates and names changed. */
  private static void editText(Path file) {
    if (!Files.exists(file)) {
      AtomicFile.write(file, Settings.template());
    }
    if (FileNames.extension(file).equals("xlsx")) {
      throw new InputException(
          file, "is a workbook", "Edit it in a spreadsheet, then press Refresh");
    }
    new Editor()
        .open(file.resolveSibling("") + file.getFileSystem().getSeparator(), FileNames.name(file));
  }

  private static final class StateRenderer extends DefaultTableCellRenderer {
    private static final long serialVersionUID = 1L;

    @Override
    public Component getTableCellRendererComponent(
        JTable table, Object value, boolean selected, boolean focused, int line, int column) {
      super.getTableCellRendererComponent(table, value, false, false, line, column);
      setHorizontalAlignment(column == 0 ? LEADING : CENTER);
      setBackground(value instanceof Cell cell ? colourOf(cell.state()) : Color.WHITE);
      setToolTipText(
          value instanceof Cell cell ? cell.row().date() + ", " + cell.row().name() : null);
      setBorder(
          selected
              ? BorderFactory.createLineBorder(new Color(0x0072b2), 2)
              : BorderFactory.createEmptyBorder(0, 4, 0, 4));
      return this;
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
}
