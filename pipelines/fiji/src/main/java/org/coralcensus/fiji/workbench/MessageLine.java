package org.coralcensus.fiji.workbench;

import java.awt.Color;
import java.awt.Font;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.coralcensus.fiji.screen.Colours;
import org.coralcensus.fiji.screen.Widgets;

/** The workbench's one place for messages, which never has to be clicked away. */
final class MessageLine {
  private final JTextArea text = Widgets.paragraph("", 2);
  private final JPanel panel = Widgets.caution(text);

  MessageLine() {
    text.setName("Message");
    say("");
  }

  JPanel panel() {
    return panel;
  }

  void say(String message) {
    show(message, Colours.TINT);
  }

  void warn(String message) {
    show(message, Colours.CAUTION);
  }

  /** A message of several lines points at a mistake from below, so its letters are of one width. */
  private void show(String message, Color ground) {
    text.setFont(message.contains("\n") ? new Font(Font.MONOSPACED, Font.PLAIN, 12) : Widgets.FONT);
    text.setText(message);
    panel.setBackground(ground);
    panel.revalidate();
  }
}
