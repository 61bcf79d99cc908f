package org.coralcensus.fiji.macro;

import ij.Prefs;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.KeyboardFocusManager;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.SwingConstants;
import org.coralcensus.fiji.screen.Screen;
import org.coralcensus.fiji.screen.Widgets;

/** Asks for a command's options. Required ones are remembered for the next time. */
public final class Form {
  private static final String REMEMBERED = "coralcensus.";
  private static final int TALLEST_PX = 480;

  private final JPanel panel = new JPanel(new GridBagLayout());
  private final Map<String, Supplier<String>> readers = new LinkedHashMap<>();

  private Form(List<Field> fields) {
    fields.forEach(this::add);
  }

  /** Empty when the user cancels. */
  public static Optional<Options> ask(String title, String purpose, List<Field> fields) {
    Optional<Options> answers = Screen.call(() -> new Form(fields).show(title, purpose));
    answers.ifPresent(
        given ->
            fields.stream()
                .filter(Field::required)
                .forEach(
                    field ->
                        given.one(field.key()).ifPresent(value -> remember(field.key(), value))));
    return answers;
  }

  public static void remember(String key, String value) {
    Prefs.set(REMEMBERED + key, value);
  }

  private Optional<Options> show(String title, String purpose) {
    var scroller = new JScrollPane(panel);
    scroller.setBorder(BorderFactory.createEmptyBorder());
    scroller.getVerticalScrollBar().setUnitIncrement(16);
    Dimension whole = panel.getPreferredSize();
    scroller.setPreferredSize(
        new Dimension(whole.width + 20, Math.min(whole.height + 4, TALLEST_PX)));
    Object[] content = {Widgets.paragraph(purpose, whole.width), scroller};
    if (JOptionPane.showConfirmDialog(
            KeyboardFocusManager.getCurrentKeyboardFocusManager().getActiveWindow(),
            content,
            title,
            JOptionPane.OK_CANCEL_OPTION,
            JOptionPane.PLAIN_MESSAGE)
        != JOptionPane.OK_OPTION) {
      return Optional.empty();
    }
    Map<String, List<String>> values = new LinkedHashMap<>();
    readers.forEach(
        (key, reader) ->
            Optional.of(reader.get().strip())
                .filter(text -> !text.isEmpty())
                .ifPresent(text -> values.put(key, List.of(text))));
    return Optional.of(new Options(values));
  }

  private void add(Field field) {
    int row = 2 * readers.size();
    String words = field.key().replace('_', ' ');
    String label = words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    if (field.kind() == Field.Kind.SWITCH) {
      var box = new JCheckBox(label);
      place(box, 1, row, 6);
      readers.put(field.key(), () -> box.isSelected() ? "true" : "");
    } else {
      var text =
          new JTextField(field.required() ? Prefs.get(REMEMBERED + field.key(), "") : "", 36);
      place(new JLabel(label, SwingConstants.TRAILING), 0, row, 6);
      place(text, 1, row, 6);
      if (field.kind() != Field.Kind.TEXT) {
        place(Widgets.button("Browse…", "", () -> browse(field, text)), 2, row, 6);
      }
      readers.put(field.key(), text::getText);
    }
    JComponent help = Widgets.paragraph((field.help() + " " + field.hint()).strip(), 400);
    help.setForeground(Widgets.MUTED);
    place(help, 1, row + 1, 1);
  }

  private void place(JComponent part, int column, int row, int above) {
    var place = new GridBagConstraints();
    place.gridx = column;
    place.gridy = row;
    place.weightx = column == 1 ? 1 : 0;
    place.fill = GridBagConstraints.HORIZONTAL;
    place.insets = new Insets(above, 0, 0, 6);
    panel.add(part, place);
  }

  private void browse(Field field, JTextField text) {
    var chooser = new JFileChooser(text.getText());
    chooser.setFileSelectionMode(
        field.kind() == Field.Kind.FOLDER
            ? JFileChooser.DIRECTORIES_ONLY
            : JFileChooser.FILES_AND_DIRECTORIES);
    if (chooser.showDialog(panel, "Choose") == JFileChooser.APPROVE_OPTION) {
      text.setText(chooser.getSelectedFile().getPath());
    }
  }
}
