package org.coralcensus.imaging.markup;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.DrawnBy;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.imaging.text.BadValueException;

/** Reads {@code Porites #12 !angled}: a taxon, a tag and flags, each optional. */
final class ColonyName {
  private static final Pattern TAG = Pattern.compile("# ?([^\\s!#]+)");
  private static final Pattern FLAG = Pattern.compile("! ?([^\\s!#]+)");

  /** What ImageJ calls a shape by itself, and bare numbers. */
  private static final Pattern NUMBER = Pattern.compile("\\d+(-\\d+)*");

  private ColonyName() {}

  static ColonyOutline read(Drawing drawing, RepeatedNames names, Naming naming) {
    if (!(drawing.shape() instanceof Shape.Area area) || area.region().isEmpty()) {
      throw new BadValueException(
          "encloses no area, so it is no colony, and its name is not that of a mark",
          "Redraw it as a closed shape, delete it, or name it as in `scale 25 cm` or `landmark A`");
    }
    String plain = RepeatedNames.plain(drawing.name());
    String identifying = names.identifying(drawing.name());
    List<String> flags =
        FLAG.matcher(plain)
            .results()
            .map(flag -> flag.group(1).toLowerCase(Locale.ROOT))
            .distinct()
            .toList();
    String tag =
        TAG.matcher(identifying).results().map(found -> found.group(1)).findFirst().orElse("");
    String taxon = withoutTagOrFlags(plain);
    if (NUMBER.matcher(taxon).matches()) {
      tag = tag.isEmpty() && naming.numbersAreTags() ? withoutTagOrFlags(identifying) : tag;
      taxon = "";
    }
    boolean nameIsTaxon = drawing.properties().containsKey(Drawing.NAME_IS_CLASS) || !tag.isEmpty();
    Optional<RepeatedNames.Numbered> numbered =
        nameIsTaxon ? Optional.empty() : names.numbered(taxon);
    taxon = numbered.map(RepeatedNames.Numbered::taxon).orElse(taxon);
    if (tag.isEmpty() && naming.numbersAreTags()) {
      // Porites 1 and Acropora 1 are two colonies.
      tag =
          numbered
              .map(parts -> (parts.taxon() + " " + parts.number()).strip().replace(' ', '_'))
              .orElse(drawing.properties().getOrDefault(Drawing.NUMBER, ""));
    }
    return new ColonyOutline(
        drawing.id(),
        taxon.isEmpty() ? naming.defaultTaxon() : taxon,
        tag,
        flags,
        area.region(),
        drawing.source(),
        DrawnBy.of(drawing),
        drawing.properties().getOrDefault(DrawnBy.ENGINE, ""));
  }

  static String withoutTagOrFlags(String name) {
    return FLAG.matcher(TAG.matcher(name).replaceAll(""))
        .replaceAll("")
        .replaceAll(" +", " ")
        .strip();
  }
}
