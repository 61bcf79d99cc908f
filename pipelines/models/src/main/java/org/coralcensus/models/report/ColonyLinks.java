package org.coralcensus.models.report;

import java.util.AbstractList;
import java.util.function.IntFunction;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.figures.page.Page;
import org.coralcensus.figures.plot.Figure;
import org.coralcensus.figures.plot.Layer;

/**
 * The names of a plot's points, each made only if its point is drawn. Most of a crowded plot's are
 * not.
 */
final class ColonyLinks extends AbstractList<Page.Link> {
  private final int size;
  private final IntFunction<Transition> rows;
  private final String page;

  ColonyLinks(int size, IntFunction<Transition> rows, String page) {
    this.size = size;
    this.rows = rows;
    this.page = page;
  }

  /** The same figure, with its colonies leading to their histories on a page. */
  static Figure leadingTo(String page, Figure figure) {
    return new Figure(
        figure.title(),
        figure.x(),
        figure.y(),
        figure.layers().stream()
            .map(
                layer ->
                    layer instanceof Layer.Points points
                            && points.links() instanceof ColonyLinks links
                        ? new Layer.Points(
                            points.label(),
                            points.ink(),
                            points.x(),
                            points.y(),
                            new ColonyLinks(links.size, links.rows, page))
                        : layer)
            .toList());
  }

  @Override
  public Page.Link get(int index) {
    Transition row = rows.apply(index);
    return new Page.Link(
        (row.plot().isEmpty() ? "" : row.plot() + ", ")
            + "colony "
            + row.colony()
            + (row.period().isEmpty() ? "" : ", " + row.period()),
        Page.Link.toId(page, row.colony()).href());
  }

  @Override
  public int size() {
    return size;
  }
}
