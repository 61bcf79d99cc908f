package org.coralcensus.fiji.photo;

import java.util.List;
import java.util.stream.Stream;
import org.coralcensus.fiji.screen.Act;

/** The buttons and keys of a photo, in their groups. */
record PhotoTools(List<Act> colony, Act mark, List<Act> proposals, List<Act> general) {
  static PhotoTools of(PhotoEditor editor, Runnable nextPhoto) {
    return new PhotoTools(
        List.of(
            new Act(
                "Add colony",
                "A",
                "Saves the selection as a colony, with the taxon, tag and flags above",
                editor::addColony),
            new Act(
                "Fit box or loop",
                "F",
                "Finds the colony's edge inside the selection",
                editor::fit),
            new Act(
                "Click helper",
                "C",
                "Turns on or off: click inside a colony, and Shift-click outside it",
                editor::toggleClicks),
            new Act(
                "From ROI Manager",
                "",
                "Saves its selected entries, or all. Those without a name get the taxon above",
                editor::addFromManager),
            new Act(
                "Update picked",
                "U",
                "Gives the picked shape the name above, and the selection's form if there is one",
                editor::update),
            new Act("Delete picked", "D", "Undo brings it back", editor::delete)),
        new Act(
            "Add mark",
            "M",
            "Saves the selection as this mark: a line for a scale, four corners for a plate or frame, a point for a landmark",
            editor::addMark),
        List.of(
            new Act("Next", "N", "Picks the next proposal", editor::nextProposal),
            new Act(
                "Edit",
                "E",
                "Makes the picked shape ImageJ's selection, to reshape it",
                editor::reshape),
            new Act("Accept", "Y", "Saves the picked proposal, with any edits", editor::accept),
            new Act(
                "Reject",
                "R",
                "A carried colony that is rejected counts as dead, unless you draw it",
                editor::reject)),
        List.of(
            new Act("Undo", "Z", "", () -> editor.reverse(true)),
            new Act("Redo", "", "", () -> editor.reverse(false)),
            new Act(
                "Last year",
                "G",
                "Shows or hides the earlier outlines, dashed",
                editor::toggleGhosts),
            new Act("Next photo", "P", "Goes to the next photo that needs work", nextPhoto)));
  }

  List<Act> all() {
    return Stream.of(colony, List.of(mark), proposals, general).flatMap(List::stream).toList();
  }
}
