package org.coralcensus.fiji.screen;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.event.MouseListener;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;

/**
 * A text field, perhaps with a list of suggestions. It hands the keys back to its window once a
 * value is chosen or entered, so that the next key is a command and not a letter.
 */
public final class Picker extends JPanel {
  private static final long serialVersionUID = 1L;
  private static final int MOST_SUGGESTIONS = 30;

  private final JTextField field;
  private transient Runnable whenChanged = () -> {};

  /** {@code placeholder} shows in grey while the field is empty. */
  public Picker(String placeholder, int columns) {
    super(new BorderLayout());
    field = Widgets.plain(new HintedField(placeholder, columns));
    field.setBorder(BorderFactory.createEmptyBorder(5, 6, 5, 4));
    field.setBackground(Color.WHITE);
    field.setForeground(Colours.INK);
    field.addActionListener(
        enter -> {
          Widgets.releaseKeys(this);
          Optional.ofNullable(getRootPane().getDefaultButton()).ifPresent(JButton::doClick);
        });
    field
        .getDocument()
        .addUndoableEditListener(
            edit -> {
              Runnable listener = whenChanged;
              SwingUtilities.invokeLater(() -> Screen.guarded(this, listener));
            });
    setBackground(Color.WHITE);
    setBorder(BorderFactory.createLineBorder(Colours.LINE));
    add(field);
  }

  /** The suggestions are values with the words that offer them. They may take time to find. */
  public Picker suggesting(Supplier<Map<String, String>> suggestions) {
    JLabel arrow = Widgets.label(" ▾  ");
    MouseListener open =
        Widgets.onPress(
            press ->
                Screen.inBackground(
                    () -> {
                      Map<String, String> found = suggestions.get();
                      Screen.later(() -> offer(found));
                    }));
    arrow.addMouseListener(open);
    field.addMouseListener(
        Widgets.onPress(
            press -> {
              if (!field.isEditable()) {
                open.mousePressed(press);
              }
            }));
    add(arrow, BorderLayout.EAST);
    return this;
  }

  public Picker among(Supplier<List<String>> values) {
    return suggesting(
        () ->
            values.get().stream()
                .collect(
                    Collectors.toMap(
                        value -> value, value -> value, (one, other) -> one, LinkedHashMap::new)));
  }

  /** Only a suggestion can be chosen. */
  public Picker fixed() {
    field.setEditable(false);
    field.setFocusable(false);
    return this;
  }

  public Picker onChange(Runnable listener) {
    whenChanged = listener;
    return this;
  }

  public String text() {
    return field.getText().strip();
  }

  public Picker set(String text) {
    field.setText(text);
    return this;
  }

  private void offer(Map<String, String> suggestions) {
    var menu = new JPopupMenu();
    menu.setBorder(BorderFactory.createLineBorder(Colours.LINE));
    suggestions.entrySet().stream()
        .limit(MOST_SUGGESTIONS)
        .forEach(
            suggestion -> {
              JMenuItem item = Widgets.plain(new JMenuItem());
              item.setText(suggestion.getValue());
              item.setBackground(Color.WHITE);
              item.addActionListener(
                  choice -> {
                    set(suggestion.getKey());
                    SwingUtilities.invokeLater(() -> Widgets.releaseKeys(this));
                  });
              menu.add(item);
            });
    if (isShowing() && !suggestions.isEmpty()) {
      menu.show(this, 0, getHeight());
    }
  }

  private static final class HintedField extends JTextField {
    private static final long serialVersionUID = 1L;
    private final String placeholder;

    HintedField(String placeholder, int columns) {
      super(columns);
      this.placeholder = placeholder;
    }

    @Override
    protected void paintComponent(Graphics graphics) {
      super.paintComponent(graphics);
      if (getText().isEmpty()) {
        Graphics2D pen = Widgets.smooth(graphics);
        pen.setColor(isEditable() ? Colours.LINE.darker() : Colours.INK);
        pen.drawString(placeholder, getInsets().left, getBaseline(getWidth(), getHeight()));
        pen.dispose();
      }
    }
  }
}
