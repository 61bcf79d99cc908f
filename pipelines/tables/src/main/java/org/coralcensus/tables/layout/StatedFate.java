package org.coralcensus.tables.layout;

import java.util.List;

/** What a table's word or code says of a colony. */
enum StatedFate {
  BLANK(""),
  ALIVE(
      "alive live living a l survived survivor survival surv healthy present growth grow grew grown shrinkage shrink shrank shrunk stasis stable same fission fiss split partialmortality bleached"),
  FUSED("fusion fused fuse fus merged fusionfission fissionfusion"),
  DEAD("dead d death died die mort mortality gone"),
  RECRUIT("recruit recr rec r recruitment recruited new born"),
  ARRIVAL("arrival immigrant"),
  UNSEEN(
      "unseen unknown missing lost notfound nf notseen notvisible nv hidden censored notsurveyed");

  private final String words;

  StatedFate(String words) {
    this.words = words;
  }

  List<String> words() {
    return List.of(words.split(" ", -1));
  }

  /** Alive at the end of the interval, and not new in it. */
  boolean isSurvivor() {
    return this == ALIVE || this == FUSED;
  }

  boolean isNew() {
    return this == RECRUIT || this == ARRIVAL;
  }
}
