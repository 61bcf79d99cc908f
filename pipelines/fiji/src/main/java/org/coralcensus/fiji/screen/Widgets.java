package org.coralcensus.fiji.screen;

import ij.WindowManager;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.GridLayout;
import java.awt.Insets;
import java.awt.LayoutManager;
import java.awt.Rectangle;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.KeyListener;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseListener;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.awt.event.WindowListener;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.WindowConstants;
import javax.swing.text.DefaultCaret;

/** Plain Swing parts, alike in every window. Users' text is never taken for HTML. */
public final class Widgets {
  public static final Color MUTED = new Color(0x5a6670);
  public static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

  private Widgets() {}

  public static <T extends JComponent> T plain(T part) {
    part.putClientProperty("html.disable", true);
    part.setFont(FONT);
    return part;
  }

  public static JLabel label(String text) {
    JLabel label = plain(new JLabel());
    label.setText(text);
    return label;
  }

  public static JLabel heading(String text) {
    JLabel label = label(text);
    label.setFont(FONT.deriveFont(Font.BOLD));
    return label;
  }

  /** Text that breaks into lines of a width. */
  public static JTextArea paragraph(String text, int widthPx) {
    JTextArea area = plain(new JTextArea());
    // A moving caret would scroll its dialog.
    ((DefaultCaret) area.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    area.setText(text);
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    area.setEditable(false);
    area.setFocusable(false);
    area.setOpaque(false);
    area.setSize(widthPx, Short.MAX_VALUE);
    area.setPreferredSize(new Dimension(widthPx, area.getPreferredSize().height));
    return area;
  }

  public static JButton button(String label, String help, Runnable work) {
    JButton button = plain(new JButton(label));
    button.setToolTipText(help.isEmpty() ? null : help);
    button.setMargin(new Insets(3, 7, 3, 7));
    button.setFocusable(false);
    button.addActionListener(event -> Screen.guarded(work));
    return button;
  }

  /** Buttons in a grid, each with its key. */
  public static JPanel buttons(int columns, List<Act> acts) {
    var grid = new JPanel(new GridLayout(0, columns, 4, 4));
    acts.forEach(
        act ->
            grid.add(
                button(
                    act.label() + (act.key().isEmpty() ? "" : " (" + act.key() + ")"),
                    act.help(),
                    act.work())));
    return grid;
  }

  /** Takes the acts' keys, also Ctrl+Z, and leaves all others to ImageJ. */
  public static KeyListener keys(List<Act> acts) {
    return new KeyAdapter() {
      @Override
      public void keyPressed(KeyEvent event) {
        boolean modified =
            event.isControlDown() || event.isMetaDown() || event.isAltDown() || event.isShiftDown();
        for (Act act : acts) {
          if (!act.key().isEmpty()
              && act.key().charAt(0) == event.getKeyCode()
              && (!modified || act.key().equals("Z"))) {
            event.consume();
            Screen.guarded(act.work());
          }
        }
      }
    };
  }

  public static JPanel padded(LayoutManager layout) {
    var panel = new JPanel(layout);
    panel.setBorder(BorderFactory.createEmptyBorder(8, 8, 8, 8));
    return panel;
  }

  /** Parts one below the other, each at its own height. */
  public static JPanel column(JComponent... parts) {
    var column = new JPanel(new GridBagLayout());
    var place = new GridBagConstraints();
    place.gridx = 0;
    place.weightx = 1;
    place.fill = GridBagConstraints.HORIZONTAL;
    place.insets = new Insets(2, 0, 2, 0);
    Stream.of(parts).forEach(part -> column.add(part, place));
    return column;
  }

  /** A window that ImageJ lists in its Window menu. */
  public static JFrame frame(String title, JComponent content, Runnable whenClosed) {
    var frame = new JFrame(title);
    frame.setContentPane(content);
    frame.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    WindowManager.addWindow(frame);
    frame.addWindowListener(
        onClosed(
            () -> {
              WindowManager.removeWindow(frame);
              whenClosed.run();
            }));
    frame.pack();
    Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    frame.setSize(
        Math.min(frame.getWidth(), screen.width), Math.min(frame.getHeight(), screen.height));
    frame.setLocationRelativeTo(null);
    return frame;
  }

  public static WindowListener onClosed(Runnable work) {
    return new WindowAdapter() {
      @Override
      public void windowClosed(WindowEvent event) {
        work.run();
      }
    };
  }

  public static MouseListener onClick(Consumer<MouseEvent> work) {
    return new MouseAdapter() {
      @Override
      public void mouseClicked(MouseEvent event) {
        Screen.guarded(() -> work.accept(event));
      }
    };
  }
}
