package org.jiaolu.diagram.circulation;

import java.util.ArrayList;
import java.util.List;
import org.jiaolu.assess.Assessment;
import org.jiaolu.diagram.Drawing;
import org.jiaolu.diagram.Svg;
import org.jiaolu.report.RotationPattern;
import org.jiaolu.text.Language;

/** Lays a plan out as circulation diagrams, by depot and page. A week is drawn by pattern. */
public final class CirculationDiagram {
    private CirculationDiagram() {}

    /**
     * The pages of one depot's rotations.
     *
     * @param name the depot, or the type where maintenance is not planned; empty where there is neither
     */
    public record Chapter(String name, List<Drawing> pages) {}

    /** One SVG document with every rotation in it. */
    public static String svg(Assessment assessment, Language language) {
        return Svg.of(chapters(assessment, language, DiagramSize.PICTURE).stream()
                .flatMap(chapter -> chapter.pages().stream())
                .toList());
    }

    public static List<Chapter> chapters(Assessment assessment, Language language, DiagramSize size) {
        DiagramContext context = new DiagramContext(assessment, language, size);
        List<Chapter> chapters = new ArrayList<>();
        context.patterns().groups().forEach((name, patterns) -> chapters.add(chapter(context, name, patterns)));
        return chapters;
    }

    /** The strips of a rotation stay on one page, unless they are more than any page holds. */
    private static Chapter chapter(DiagramContext context, String name, List<RotationPattern> patterns) {
        TimeScale scale =
                TimeScale.of(patterns.stream().map(RotationPattern::rotation).toList(), context.size());
        double wholePage = context.size().height() - DiagramPage.FRAME_HEIGHT;
        List<List<Strip>> pages = new ArrayList<>();
        double room = 0;
        for (RotationPattern pattern : patterns) {
            List<Strip> strips = Strip.of(context, pattern, scale);
            double height = strips.stream().mapToDouble(Strip::height).sum();
            room = height > room && height <= wholePage ? 0 : room;
            for (Strip strip : strips) {
                if (strip.height() > room) {
                    pages.add(new ArrayList<>());
                    room = wholePage;
                }
                pages.get(pages.size() - 1).add(strip);
                room -= strip.height();
            }
        }
        List<Drawing> drawings = new ArrayList<>();
        for (int i = 0; i < pages.size(); i++) {
            drawings.add(new DiagramPage(context, scale).draw(name, patterns, pages.get(i), i + 1, pages.size()));
        }
        return new Chapter(name, List.copyOf(drawings));
    }
}
