package org.coralcensus.fiji.photo;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Container;
import java.awt.GridLayout;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.coralcensus.editing.edits.ColonyLabel;
import org.coralcensus.fiji.screen.Grid;
import org.coralcensus.fiji.screen.Widgets;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.imaging.outline.Drawing;

/** The tools beside a photo: what to call a selection, the buttons, and the list of shapes. */
final class Palette {
  private static final int WIDTH_PX = 340;
  private static final List<String> MARKS =
      List.of(
          "scale 10 cm",
          "plate 10 cm",
          "frame 50x50 cm",
          "landmark A",
          "straight",
          "plot",
          "hidden",
          "rig",
          "empty");

  private final JComboBox<String> taxon = Widgets.plain(new JComboBox<>());
  private final JTextField tag = new JTextField(5);
  private final JTextField flags = new JTextField(7);
  private final JComboBox<String> mark =
      Widgets.plain(new JComboBox<>(MARKS.toArray(String[]::new)));
  private final JLabel scale = Widgets.label(" ");
  private final JLabel selection = Widgets.heading(" ");
  private final JTextArea message = Widgets.paragraph(" \n \n ", WIDTH_PX);
  private final JTable shapes = Grid.table();
  private final Set<String> taxa = new HashSet<>();

  JPanel layOut(PhotoTools tools, IntConsumer pickLine) {
    taxon.setEditable(true);
    taxon.setPrototypeDisplayValue("Pocillopora");
    mark.setEditable(true);
    flags.setToolTipText("Words such as angled. Any flag keeps this size out of growth fits");
    tag.setToolTipText("The same tag in other years fixes the colony's identity");
    var names = new JPanel(new GridLayout(2, 3, 4, 0));
    Stream.of("Taxon", "Tag", "Flags").map(Widgets::label).forEach(names::add);
    Stream.of(taxon, tag, flags).forEach(names::add);
    var marks = new JPanel(new GridLayout(1, 2, 4, 0));
    marks.add(mark);
    marks.add(Widgets.buttons(1, List.of(tools.mark())));
    shapes.addMouseListener(
        Widgets.onClick(click -> pickLine.accept(shapes.rowAtPoint(click.getPoint()))));
    shapes.addKeyListener(Widgets.keys(tools.all()));
    message.setForeground(Widgets.MUTED);
    JPanel content = Widgets.padded(new BorderLayout(0, 4));
    content.add(
        Widgets.column(
            scale,
            selection,
            new JSeparator(),
            names,
            Widgets.buttons(2, tools.colony()),
            new JSeparator(),
            Widgets.label("Scale and other marks: choose one, and type its size"),
            marks,
            new JSeparator(),
            Widgets.label("Proposals"),
            Widgets.buttons(2, tools.proposals()),
            new JSeparator(),
            Widgets.buttons(2, tools.general())),
        BorderLayout.NORTH);
    content.add(Grid.scrolling(shapes, WIDTH_PX, 170));
    content.add(message, BorderLayout.SOUTH);
    return content;
  }

  void show(PhotoContent content, Optional<Drawing> picked, boolean tracked) {
    scale.setText(tracked ? content.gauge().describe() : "Working out the scale…");
    Stream.concat(content.markup().colonies().stream(), content.ghosts().stream())
        .map(ColonyOutline::taxon)
        .sorted()
        .filter(taxa::add)
        .forEach(name -> taxon.insertItemAt(name, taxon.getItemCount()));
    Grid.fill(
        shapes,
        List.of("Kind", "Name", "Area"),
        content.all().stream().map(content::lineOf).toList());
    picked.ifPresent(drawing -> Grid.select(shapes, content.all().indexOf(drawing)));
  }

  /** Keys belong to the photo, so Enter in a field and every button hand them back to it. */
  void returnKeysTo(Component canvas, Container parts) {
    for (Component part : parts.getComponents()) {
      if (part instanceof JTextField field) {
        field.addActionListener(enter -> canvas.requestFocus());
      } else if (part instanceof JButton button && !(parts instanceof JComboBox<?>)) {
        button.addActionListener(press -> canvas.requestFocus());
      } else if (part instanceof Container inner) {
        returnKeysTo(canvas, inner);
      }
    }
  }

  void showSelection(String text) {
    selection.setText(text);
  }

  void say(String text) {
    message.setText(text);
  }

  ColonyLabel label() {
    return new ColonyLabel(
        String.valueOf(taxon.getEditor().getItem()), tag.getText(), flags.getText());
  }

  void fill(ColonyLabel label) {
    taxon.setSelectedItem(label.taxon());
    taxon.getEditor().setItem(label.taxon());
    tag.setText(label.tag());
    flags.setText(label.flags());
  }

  /** The taxon stays for the next colony; a tag or flag belongs to one. */
  void keepOnlyTaxon() {
    fill(new ColonyLabel(label().taxon(), "", ""));
  }

  String markName() {
    return String.valueOf(mark.getEditor().getItem()).strip();
  }

  void fillMark(String name) {
    mark.getEditor().setItem(name);
  }
}
