package org.jiaolu.app;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jiaolu.assess.Assessment;
import org.jiaolu.diagram.Drawing;
import org.jiaolu.diagram.circulation.CirculationDiagram;
import org.jiaolu.diagram.circulation.CirculationDiagram.Chapter;
import org.jiaolu.diagram.print.PackPages;
import org.jiaolu.report.RotationPatterns;
import org.jiaolu.report.print.DepotPack;
import org.jiaolu.report.print.PackHeading;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Language;
import org.jiaolu.text.Nearest;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import org.jiaolu.write.print.PrintablePages;

/**
 * Makes the print packs of a roster, one after another in one document, each with its own page numbers.
 *
 * @param depots those whose packs are wanted, out of {@link #names}; none for all
 */
public record PrintPacks(PackHeading heading, List<String> depots) {
    public static final String ENDING = ".html";

    /** What there is a pack for: the depots that rotations leave, or the types where maintenance is not planned. */
    public static List<String> names(Assessment assessment) {
        return List.copyOf(RotationPatterns.of(assessment).groups().keySet());
    }

    /** A plan that breaks rules is printed too, and every page says so. Throws for a depot that has no pack. */
    public String html(Assessment assessment, Language language) {
        return PrintablePages.html(heading.name().in(language), pages(assessment, language), language);
    }

    List<Drawing> pages(Assessment assessment, Language language) {
        checkDepots(names(assessment));
        Map<String, List<Drawing>> diagrams =
                CirculationDiagram.chapters(assessment, language, PackPages.DIAGRAM).stream()
                        .collect(Collectors.toMap(Chapter::name, Chapter::pages));
        return DepotPack.of(assessment, heading).stream()
                .filter(pack -> depots.isEmpty() || depots.contains(pack.name()))
                .flatMap(pack ->
                        PackPages.of(pack, Objects.requireNonNull(diagrams.get(pack.name())), language).stream())
                .toList();
    }

    private void checkDepots(List<String> known) {
        List<String> named = known.stream().filter(name -> !name.isEmpty()).toList();
        Text choices = named.isEmpty()
                ? Text.of("This roster has no depots: name none.", "此交路计划没有动车所，无需指定。")
                : Text.of("There are packs for {0}.", "可打印的有：{0}。", Text.some(named));
        List<Fault> faults = depots.stream()
                .filter(depot -> !known.contains(depot))
                .map(depot -> new Fault(
                        Place.NOWHERE,
                        "",
                        Text.of("No rotation leaves a depot named {0}.", "没有从“{0}”出所的交路。", depot),
                        Nearest.hint(depot, named, choices)))
                .toList();
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
    }
}
