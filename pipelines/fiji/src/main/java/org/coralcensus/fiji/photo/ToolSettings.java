package org.coralcensus.fiji.photo;

import java.awt.BorderLayout;
import java.awt.Color;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import javax.swing.JComponent;
import org.coralcensus.editing.edits.ColonyLabel;
import org.coralcensus.fiji.screen.Colours;
import org.coralcensus.fiji.screen.Picker;
import org.coralcensus.fiji.screen.Widgets;

/** What stays the same from photo to photo: the tool, the taxon, the mark and the view. */
final class ToolSettings {
  private final Picker taxon = new Picker("no taxon", 10);
  private final Picker tag = new Picker("tag", 4);
  private final Picker flags = new Picker("flags", 4);
  private final Picker mark =
      new Picker("", 10).among(() -> MarkGesture.NAMES).set(MarkGesture.NAMES.get(0));
  private final List<String> taxa = new CopyOnWriteArrayList<>();

  /** The things that can be shown or hidden. */
  enum Layer {
    OUTLINES,
    LAST_YEAR
  }

  private final Set<Layer> hidden = EnumSet.noneOf(Layer.class);
  private Tool tool = Tool.BOX;
  private double brushPx = 12;

  ToolSettings() {
    taxon.among(() -> taxa);
    taxon.setName("Taxon");
    mark.setName("Mark name");
  }

  JComponent labelFields() {
    return Widgets.beside(taxon, BorderLayout.EAST, Widgets.grid(2, List.of(tag, flags)));
  }

  Picker markField() {
    return mark;
  }

  Picker taxonField() {
    return taxon;
  }

  /** The taxon stays for the next colony, but a tag or flag belongs to one. */
  ColonyLabel takeLabel() {
    var label = new ColonyLabel(taxon.text(), tag.text(), flags.text());
    tag.set("");
    flags.set("");
    return label;
  }

  String mark() {
    return mark.text();
  }

  /** In the order in which they were met, so that each keeps its colour and its number key. */
  List<String> taxa() {
    return taxa;
  }

  void meet(Stream<String> names) {
    names
        .filter(name -> !name.isEmpty())
        .sorted()
        .distinct()
        .filter(name -> !taxa.contains(name))
        .forEachOrdered(taxa::add);
  }

  Color colourOf(String name) {
    return Colours.ofTaxon(taxa.indexOf(name));
  }

  Tool tool() {
    return tool;
  }

  void choose(Tool chosen) {
    tool = chosen;
  }

  /** The brush's radius on the screen. */
  double brushPx() {
    return brushPx;
  }

  void scaleBrush(double factor) {
    brushPx = Math.max(2, Math.min(100, brushPx * factor));
  }

  boolean shows(Layer layer) {
    return !hidden.contains(layer);
  }

  void toggle(Layer layer) {
    if (!hidden.remove(layer)) {
      hidden.add(layer);
    }
  }
}
