package org.jiaolu.diagram.circulation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.RotationFigures;
import org.jiaolu.diagram.Drawing;
import org.jiaolu.diagram.Svg;
import org.jiaolu.text.Language;

/** Lays a plan out as circulation diagrams, by depot and page. */
public final class CirculationDiagram {
    /** A picture that stands alone is left in one piece up to this height. */
    private static final double TALLEST_PICTURE = 2.5 * Drawing.PAGE_HEIGHT;

    private CirculationDiagram() {}

    /**
     * The pages of one depot's rotations.
     *
     * @param name the depot, or the type where maintenance is not planned; empty where there is neither
     */
    public record Chapter(String name, List<Drawing> pages) {}

    /** One SVG document with every rotation in it. */
    public static String svg(Assessment assessment, Language language) {
        List<Drawing> pages = new ArrayList<>();
        chapters(new DiagramContext(assessment, language), TALLEST_PICTURE)
                .forEach(chapter -> pages.addAll(chapter.pages()));
        return Svg.of(pages);
    }

    /** Pages that each fit a sheet of A4 turned sideways. */
    public static List<Chapter> chapters(Assessment assessment, Language language) {
        return chapters(new DiagramContext(assessment, language), Drawing.PAGE_HEIGHT);
    }

    private static List<Chapter> chapters(DiagramContext context, double pageHeight) {
        Map<String, List<RotationFigures>> groups = new LinkedHashMap<>();
        for (RotationFigures figures : context.assessment().rotations()) {
            String name = context.scenario().plansMaintenance()
                    ? figures.rotation().fromDepot()
                    : figures.rotation().type();
            groups.computeIfAbsent(Objects.requireNonNullElse(name, ""), unused -> new ArrayList<>())
                    .add(figures);
        }
        List<Chapter> chapters = new ArrayList<>();
        groups.forEach((name, rotations) -> chapters.add(chapter(context, name, rotations, pageHeight)));
        return chapters;
    }

    private static Chapter chapter(
            DiagramContext context, String name, List<RotationFigures> rotations, double pageHeight) {
        TimeScale scale =
                TimeScale.of(rotations.stream().map(RotationFigures::rotation).toList());
        List<List<Strip>> pages = new ArrayList<>();
        double room = 0;
        for (RotationFigures rotation : rotations) {
            for (Strip strip : Strip.of(context, rotation, scale)) {
                if (strip.height() > room) {
                    pages.add(new ArrayList<>());
                    room = pageHeight - DiagramPage.FRAME_HEIGHT;
                }
                pages.get(pages.size() - 1).add(strip);
                room -= strip.height();
            }
        }
        List<Drawing> drawings = new ArrayList<>();
        for (int i = 0; i < pages.size(); i++) {
            drawings.add(new DiagramPage(context, scale).draw(name, rotations, pages.get(i), i + 1, pages.size()));
        }
        return new Chapter(name, List.copyOf(drawings));
    }
}
