package org.coralcensus.fiji.screen;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GridLayout;
import java.awt.LayoutManager;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseListener;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.awt.event.WindowListener;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.ImageIcon;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollBar;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.plaf.basic.BasicScrollBarUI;
import javax.swing.text.DefaultCaret;

/** Plain Swing parts, alike in every window. Users' text is never taken for HTML. */
public final class Widgets {
  public static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  public static final Font BOLD = FONT.deriveFont(Font.BOLD);
  public static final Font SMALL = FONT.deriveFont(11f);

  private Widgets() {}

  public static <T extends JComponent> T plain(T part) {
    part.putClientProperty("html.disable", true);
    part.putClientProperty(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    part.setFont(FONT);
    part.setForeground(Colours.INK);
    return part;
  }

  /** A copy of a pen that draws smooth lines and text. Dispose of it. */
  public static Graphics2D smooth(Graphics graphics) {
    var pen = (Graphics2D) graphics.create();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    pen.setFont(FONT);
    return pen;
  }

  public static JLabel label(String text) {
    JLabel label = plain(new JLabel());
    label.setText(text);
    return label;
  }

  public static JLabel heading(String text) {
    JLabel label = label(text);
    label.setFont(BOLD.deriveFont(14f));
    return label;
  }

  /** The small title over a group of tools. */
  public static JLabel caption(String text) {
    JLabel label = label(text);
    label.setFont(SMALL.deriveFont(Font.BOLD));
    label.setForeground(Colours.MUTED);
    label.setBorder(BorderFactory.createEmptyBorder(5, 0, 0, 0));
    return label;
  }

  /** Text that breaks into lines at whatever width it is given, and is at least so many high. */
  public static JTextArea paragraph(String text, int lines) {
    JTextArea area = plain(new JTextArea(lines, 1));
    // A moving caret would scroll its dialog.
    ((DefaultCaret) area.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    area.setText(text);
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    area.setEditable(false);
    area.setFocusable(false);
    area.setOpaque(false);
    area.setBorder(BorderFactory.createEmptyBorder());
    area.setSize(440, Short.MAX_VALUE);
    return area;
  }

  public static JTextArea note(String text, int lines) {
    JTextArea area = paragraph(text, lines);
    area.setForeground(Colours.MUTED);
    return area;
  }

  /** Something that must be noticed, on an amber ground. */
  public static JPanel caution(JComponent content) {
    JPanel panel = padded(new BorderLayout(), 7);
    panel.setOpaque(true);
    panel.setBackground(Colours.CAUTION);
    panel.add(content);
    return panel;
  }

  public static FlatButton button(String label, String help, Runnable work) {
    return new FlatButton(new Act(label, "", help, work));
  }

  public static JPanel buttons(int columns, List<Act> acts) {
    return grid(columns, acts.stream().map(FlatButton::new).toList());
  }

  public static JPanel grid(int columns, List<? extends JComponent> parts) {
    JPanel grid = padded(new GridLayout(0, columns, 5, 5), 0);
    parts.forEach(grid::add);
    return grid;
  }

  /** Parts side by side, each at its own width. */
  public static JPanel row(JComponent... parts) {
    JPanel row = padded(new FlowLayout(FlowLayout.LEADING, 0, 0), 0);
    for (JComponent part : parts) {
      row.add(part);
      row.add(Box.createHorizontalStrut(6));
    }
    return row;
  }

  /** Parts one below the other, each at its own height. */
  public static JPanel column(JComponent... parts) {
    JPanel column = new Stack();
    Stream.of(parts).forEach(column::add);
    return column;
  }

  /** A part that takes the room, with another at one of {@link BorderLayout}'s sides. */
  public static JPanel beside(JComponent main, String side, JComponent other) {
    JPanel panel = padded(new BorderLayout(10, 6), 0);
    panel.add(main);
    panel.add(other, side);
    return panel;
  }

  /** A dot of a colour, and what it stands for. */
  public static JLabel swatch(Color colour, String text) {
    var dot = new BufferedImage(13, 13, BufferedImage.TYPE_INT_ARGB);
    Graphics2D pen = smooth(dot.getGraphics());
    pen.setColor(colour);
    pen.fillOval(1, 1, 11, 11);
    pen.setColor(Colours.MUTED);
    pen.drawOval(1, 1, 11, 11);
    JLabel label = label(text + " ");
    label.setIcon(new ImageIcon(dot));
    return label;
  }

  /** A see-through panel with a margin. */
  public static JPanel padded(LayoutManager layout, int marginPx) {
    var panel = new JPanel(layout);
    panel.setOpaque(false);
    panel.setBorder(BorderFactory.createEmptyBorder(marginPx, marginPx, marginPx, marginPx));
    return panel;
  }

  public static JScrollPane scrolling(JComponent part) {
    var scroller = new JScrollPane(part);
    scroller.setBorder(BorderFactory.createLineBorder(Colours.LINE, part instanceof Stack ? 0 : 1));
    scroller.getViewport().setBackground(Color.WHITE);
    scroller.setBackground(Color.WHITE);
    for (JScrollBar bar :
        List.of(scroller.getVerticalScrollBar(), scroller.getHorizontalScrollBar())) {
      bar.setUI(new SlimScrollBar());
      bar.setPreferredSize(new Dimension(11, 11));
      bar.setUnitIncrement(24);
    }
    return scroller;
  }

  /** Takes the keyboard from any text field of a part's window. */
  public static void releaseKeys(Component part) {
    Optional.ofNullable(SwingUtilities.getRootPane(part))
        .ifPresent(root -> root.getContentPane().requestFocusInWindow());
  }

  public static WindowListener onClosed(Runnable work) {
    return new WindowAdapter() {
      @Override
      public void windowClosed(WindowEvent event) {
        work.run();
      }
    };
  }

  public static MouseListener onPress(Consumer<MouseEvent> work) {
    return new MouseAdapter() {
      @Override
      public void mousePressed(MouseEvent event) {
        Screen.guarded(event.getComponent(), () -> work.accept(event));
      }
    };
  }

  /** {@code NOT_ALIGNED} as "Not aligned". */
  public static String words(Enum<?> constant) {
    return constant.name().charAt(0)
        + constant.name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  private static final class SlimScrollBar extends BasicScrollBarUI {
    @Override
    protected void paintTrack(Graphics pen, JComponent bar, Rectangle track) {
      pen.setColor(Color.WHITE);
      pen.fillRect(track.x, track.y, track.width, track.height);
    }

    @Override
    protected void paintThumb(Graphics graphics, JComponent bar, Rectangle thumb) {
      Graphics2D pen = smooth(graphics);
      pen.setColor(Colours.LINE);
      pen.fillRoundRect(thumb.x + 2, thumb.y + 2, thumb.width - 4, thumb.height - 4, 7, 7);
      pen.dispose();
    }

    @Override
    protected Dimension getMinimumThumbSize() {
      return new Dimension(30, 30);
    }

    @Override
    protected JButton createDecreaseButton(int orientation) {
      var none = new JButton();
      none.setPreferredSize(new Dimension());
      return none;
    }

    @Override
    protected JButton createIncreaseButton(int orientation) {
      return createDecreaseButton(orientation);
    }
  }
}
