package org.coralcensus.fiji.review;

import java.awt.Color;
import java.awt.FlowLayout;
import java.util.EnumSet;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.coralcensus.fiji.screen.Widgets;
import org.coralcensus.tracking.census.Fate;

/** The colours that the report gives to fates. */
final class FateColours {
  private FateColours() {}

  static Color of(Fate fate) {
    return new Color(
        switch (fate) {
          case GROWTH -> 0x19d3a2;
          case SHRINKAGE -> 0xffb21f;
          case STASIS -> 0x6cc6f7;
          case FISSION -> 0xf292c8;
          case FUSION -> 0x2f7dff;
          case DEATH -> 0xff3d1f;
          case RECRUIT, ARRIVAL -> 0xfff23d;
          case UNKNOWN -> 0xb4bac0;
        });
  }

  static JPanel key() {
    var key = new JPanel(new FlowLayout(FlowLayout.LEADING, 8, 0));
    for (Fate fate : EnumSet.complementOf(EnumSet.of(Fate.ARRIVAL))) {
      JLabel label =
          Widgets.label(" " + (fate == Fate.RECRUIT ? "recruit or arrival" : fate.label()));
      label.setBorder(BorderFactory.createMatteBorder(0, 14, 0, 0, of(fate)));
      key.add(label);
    }
    return key;
  }
}
