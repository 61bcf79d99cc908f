package org.coralcensus.editing.edits;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.markup.Naming;
import org.coralcensus.imaging.outline.Drawing;

/** What a person says of a colony, and the name that says it. Whatever is not given is empty. */
public record ColonyLabel(String taxon, String tag, String flags) {
  /** The parts as they are written, without the study's default taxon. */
  public static ColonyLabel of(Drawing drawing, Naming naming) {
    return Markup.of(List.of(drawing), new Naming("", naming.numbersAreTags())).colonies().stream()
        .map(
            colony ->
                new ColonyLabel(colony.taxon(), colony.tag(), String.join(" ", colony.flags())))
        .findFirst()
        .orElse(new ColonyLabel("", "", ""));
  }

  /** As in {@code Porites #12 !angled}. Flags may be parted by spaces or commas. */
  public String name() {
    String plainTag = tag.replace('#', ' ').strip().replaceAll("\\s+", "_");
    return Stream.concat(
            Stream.of(taxon.strip(), plainTag.isEmpty() ? "" : "#" + plainTag),
            Pattern.compile("[^\\s,;!]+").matcher(flags).results().map(flag -> "!" + flag.group()))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" "));
  }

  /**
   * Gives a taxon to a colony that ImageJ has only numbered. Marks and named colonies stay as they
   * are.
   */
  public static Drawing withTaxon(Drawing drawing, String taxon, Naming naming) {
    boolean unnamed =
        Markup.of(List.of(drawing), new Naming("", false)).colonies().stream()
            .anyMatch(colony -> colony.taxon().isEmpty());
    ColonyLabel own = of(drawing, naming);
    return unnamed && !taxon.isBlank()
        ? new Drawing(
            drawing.id(),
            new ColonyLabel(taxon, own.tag(), own.flags()).name(),
            drawing.shape(),
            drawing.properties())
        : drawing;
  }
}
