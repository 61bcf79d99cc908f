package org.coralcensus.fiji.macro;

import ij.Prefs;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.KeyboardFocusManager;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.coralcensus.fiji.screen.Colours;
import org.coralcensus.fiji.screen.FlatButton;
import org.coralcensus.fiji.screen.Picker;
import org.coralcensus.fiji.screen.Screen;
import org.coralcensus.fiji.screen.Widgets;

/** Asks for options, in a dialog or as part of a window. Those that few need are folded away. */
public final class Form {
  private static final String REMEMBERED = "coralcensus.";
  private static final int WIDTH_PX = 520;
  private static final int TALLEST_PX = 620;

  private final Map<String, Supplier<String>> readers = new LinkedHashMap<>();
  private final Map<String, Consumer<String>> writers = new HashMap<>();
  private final Map<String, List<String>> given;
  private final JPanel panel = Widgets.column();

  public Form(List<Field> fields) {
    this(fields, Map.of());
  }

  /** Options that are {@code given} are not asked for, but are among the answers. */
  public Form(List<Field> fields, Map<String, List<String>> given) {
    this.given = given;
    JPanel more = Widgets.column();
    fields.stream()
        .filter(field -> !given.containsKey(field.key()))
        .forEach(field -> (field.isFolded() ? more : panel).add(question(field)));
    if (more.getComponentCount() > 0) {
      more.setVisible(false);
      FlatButton fold =
          Widgets.button(
              "More options (" + more.getComponentCount() + ")",
              "",
              () -> more.setVisible(!more.isVisible()));
      fold.addActionListener(press -> fold.setSelected(!fold.isSelected()));
      panel.add(Widgets.row(fold));
      panel.add(more);
    }
  }

  /** Empty when the user cancels. Required answers are remembered for the next time. */
  public static Optional<Options> ask(String title, String purpose, List<Field> fields) {
    Optional<Options> answers =
        Screen.call(
            () -> {
              var form = new Form(fields);
              fields.stream()
                  .filter(Field::required)
                  .forEach(field -> form.set(field.key(), Prefs.get(REMEMBERED + field.key(), "")));
              return form.show(title, purpose, fields.stream().anyMatch(Field::isFolded));
            });
    answers.ifPresent(
        all ->
            fields.stream()
                .filter(Field::required)
                .forEach(
                    field ->
                        all.one(field.key()).ifPresent(value -> remember(field.key(), value))));
    return answers;
  }

  public static void remember(String key, String value) {
    Prefs.set(REMEMBERED + key, value);
  }

  public JPanel panel() {
    return panel;
  }

  public void set(String key, String value) {
    Objects.requireNonNull(writers.get(key), key).accept(value);
  }

  public Options answers() {
    Map<String, List<String>> values = new LinkedHashMap<>(given);
    readers.forEach(
        (key, reader) ->
            Optional.of(reader.get())
                .filter(text -> !text.isEmpty())
                .ifPresent(text -> values.put(key, List.of(text))));
    return new Options(values);
  }

  private Optional<Options> show(String title, String purpose, boolean unfolds) {
    JPanel all = Widgets.column(Widgets.paragraph(purpose, 1), panel);
    all.setSize(WIDTH_PX, 1);
    JScrollPane scroller = Widgets.scrolling(all);
    scroller.setOpaque(false);
    scroller.getViewport().setOpaque(false);
    scroller.setPreferredSize(
        new Dimension(
            WIDTH_PX + 12,
            Math.min(all.getPreferredSize().height + (unfolds ? 70 : 8), TALLEST_PX)));
    int choice =
        JOptionPane.showConfirmDialog(
            KeyboardFocusManager.getCurrentKeyboardFocusManager().getActiveWindow(),
            scroller,
            title,
            JOptionPane.OK_CANCEL_OPTION,
            JOptionPane.PLAIN_MESSAGE);
    return Optional.of(answers()).filter(any -> choice == JOptionPane.OK_OPTION);
  }

  private JComponent question(Field field) {
    JPanel lines = Widgets.column();
    if (field.kind() == Field.Kind.SWITCH) {
      JCheckBox box = Widgets.plain(new JCheckBox(field.question()));
      box.setOpaque(false);
      box.setFont(Widgets.SMALL.deriveFont(Font.BOLD));
      box.setBorder(BorderFactory.createEmptyBorder(6, 0, 0, 0));
      readers.put(field.key(), () -> box.isSelected() ? "true" : "");
      writers.put(field.key(), value -> box.setSelected(value.equals("true")));
      lines.add(box);
    } else {
      var text = new Picker(field.hint(), 12);
      text.setName(field.key());
      field
          .suggestions()
          .ifPresent(values -> text.suggesting(() -> values.apply(Screen.call(this::answers))));
      readers.put(field.key(), text::text);
      writers.put(field.key(), text::set);
      JLabel question = Widgets.caption(field.question());
      question.setForeground(Colours.INK);
      lines.add(question);
      lines.add(
          field.kind() == Field.Kind.TEXT
              ? text
              : Widgets.beside(
                  text,
                  BorderLayout.EAST,
                  Widgets.button("Browse…", "", () -> browse(field, text))));
    }
    if (!field.help().isEmpty()) {
      JTextArea help = Widgets.note(field.help(), 1);
      help.setFont(Widgets.SMALL);
      lines.add(help);
    }
    return lines;
  }

  private void browse(Field field, Picker text) {
    var chooser = new JFileChooser(text.text());
    chooser.setFileSelectionMode(
        field.kind() == Field.Kind.FOLDER
            ? JFileChooser.DIRECTORIES_ONLY
            : JFileChooser.FILES_AND_DIRECTORIES);
    if (chooser.showDialog(panel, "Choose") == JFileChooser.APPROVE_OPTION) {
      text.set(chooser.getSelectedFile().getPath());
    }
  }
}
