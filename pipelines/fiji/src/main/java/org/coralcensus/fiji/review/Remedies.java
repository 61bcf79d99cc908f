package org.coralcensus.fiji.review;

import java.util.regex.Pattern;
import org.coralcensus.fiji.screen.Screen;
import org.coralcensus.tracking.census.Doubt;

/** How to settle a doubt in the workbench, where the report would name a file or a command. */
final class Remedies {
  private static final Pattern FOR_THE_COMMAND_LINE =
      Pattern.compile("\\.csv|\\.toml|coralcensus |that (row|line)|the file");

  private Remedies() {}

  static String of(Doubt doubt) {
    return switch (doubt.kind()) {
      case NOT_ALIGNED ->
          "Check the photo's plot under Photos. If that is right, press M and click the same spots in both. If the colonies really were all replaced, choose Same plot.";
      case NO_SCALE ->
          "Press O and mark a scale, frame or plate on one of the plot's photos, or give its mm per pixel under Photos.";
      case NOT_OUTLINED, UNCHECKED_PROPOSALS -> "Press O to open the photo.";
      case STALE_DECISION -> "It has no effect. Choose Forget to drop it.";
      case TOTAL_LOSS, TURNOVER ->
          "Check the photo's plot under Photos. If the colonies really were replaced, choose Same plot.";
      case UNCERTAIN_LINK, SIZE_JUMP ->
          "Press Y if they are one colony, U if they are not, or O to mend an outline.";
      case LARGE_DEATH, OVERGROWN, MISSED ->
          "Press Y if that is right, D if it died, H if it cannot be seen, or O to outline it.";
      case ARRIVAL ->
          "Press Y if it arrived, or R if it is a recruit. If it was overlooked, outline it in the earlier photo.";
      case TAG_CONFLICT ->
          "Press O to correct the tag, L if the two are one colony, or D if it died.";
      default ->
          FOR_THE_COMMAND_LINE.matcher(doubt.how()).find()
              ? "Mend it under Photos, or press O to open the photo."
              : Screen.plainly(doubt.how());
    };
  }
}
