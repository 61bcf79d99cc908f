package org.coralcensus.tables.layout;

import java.util.List;
import java.util.Locale;

/** What a column can stand for, with its usual names, the likeliest first. */
enum Role {
  SIZE(
      "shapearea area planararea colonyarea livearea coralarea tlarea basalarea surfacearea size colonysize height diameter diam maxdiameter"),
  LENGTH("length maxlength"),
  WIDTH("width maxwidth"),
  COLONY(
      "colony colonyid genet genetid tlgenet sitegenet coralid tag tagid ncol trackid individual individualid id coral colonyno colonynumber plantid"
          + numbered(
              "colony coral genet tag individual ind specimen fan seafan gorgonian anemone sponge plant")),
  PATCH("patch patchid ramet rametid fragment tlid outline"),
  /** The ids that a patch had in the survey before. With _next, those in the survey after. */
  LINK("link"),
  PATCH_AREAS("patchareas"),
  REPLICATE_AREAS("replicateareas"),
  DRAWN_BY("drawnby"),
  TAXON(
      "taxon species speciescode speciesname speccode spcode sppcode taxoncode taxonname scientificname sciname spp sp taxa especie espece genus genuscode tlclass classname"),
  SITE("site sitename siteid station estacio location locality reef"),
  PLOT("plot plotid quadrat quadratid quad quadrant transect"),
  DATE("date surveydate censusdate sampledate tldate datum fecha"),
  YEAR("year yr surveyyear"),
  MONTH("month"),
  SURVEY("survey period census timestep timept timepoint visit season"),
  YEARS("years intervalyears intervalyr elapyr elapsedyears durationyears"),
  DAYS("days intervaldays elapseddays"),
  MONTHS("months intervalmonths"),
  SURVIVED("survived survival surv survives alive"),
  DIED("died dead death mortality mort"),
  STATUS("status state"),
  FATE("fate transitiontypesimple transitiontype outcome"),
  RECRUIT("recruit isrecruit"),
  NOTES("notes note code"),
  FLAGS("flags flag"),
  TRUSTED("sizeok trusted"),
  CIRCULARITY("circularity circ");

  private final String names;

  Role(String names) {
    this.names = names;
  }

  /** Each noun with each word that makes an id of it, as in Fan.number. */
  private static String numbered(String nouns) {
    var names = new StringBuilder();
    for (String noun : nouns.split(" ", -1)) {
      for (String word : List.of("number", "no", "nr", "num", "id", "tag", "code", "name")) {
        names.append(' ').append(noun).append(word);
      }
    }
    return names.toString();
  }

  List<String> usualNames() {
    return List.of(names.split(" ", -1));
  }

  /** As in {@code --column size=...}. */
  String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
