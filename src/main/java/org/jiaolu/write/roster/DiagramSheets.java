package org.jiaolu.write.roster;

import java.util.List;
import org.jiaolu.diagram.Drawing;
import org.jiaolu.diagram.circulation.CirculationDiagram;
import org.jiaolu.diagram.circulation.CirculationDiagram.Chapter;
import org.jiaolu.diagram.circulation.DiagramSize;
import org.jiaolu.text.Text;
import org.jiaolu.write.sheet.SheetWriter;

/** The circulation diagram: on one sheet while that is short, and otherwise on a sheet for each depot. */
final class DiagramSheets {
    private static final Text NAME = Text.of("Diagram", "交路图");
    private static final int MOST_PAGES_ON_ONE_SHEET = 12;

    private final Sheets sheets;
    private final List<Chapter> chapters;
    private final List<Drawing> pages;

    DiagramSheets(Sheets sheets) {
        this.sheets = sheets;

        chapters = CirculationDiagram.chapters(sheets.assessment(), sheets.language(), DiagramSize.SHEET);
        pages = chapters.stream().flatMap(chapter -> chapter.pages().stream()).toList();
    }

    boolean takesOneSheet() {
        return chapters.size() <= 1 || pages.size() <= MOST_PAGES_ON_ONE_SHEET;
    }

    void write() {
        if (takesOneSheet()) {
            sheet(NAME, pages);
            return;
        }
        for (int i = 0; i < chapters.size(); i++) {
            Chapter chapter = chapters.get(i);
            sheet(Text.of("{0} {1} {2}", "{0} {1} {2}", NAME, i + 1, chapter.name()), chapter.pages());
        }
    }

    private void sheet(Text name, List<Drawing> drawings) {
        SheetWriter sheet = sheets.open(name);
        sheet.pages(drawings);
        sheet.landscape();
    }
}
