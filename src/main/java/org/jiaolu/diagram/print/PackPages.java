package org.jiaolu.diagram.print;

import java.util.List;
import java.util.stream.IntStream;
import org.jiaolu.assess.Compliance;
import org.jiaolu.diagram.Canvas;
import org.jiaolu.diagram.Colours;
import org.jiaolu.diagram.Drawing;
import org.jiaolu.diagram.Lettering;
import org.jiaolu.diagram.Pen;
import org.jiaolu.diagram.circulation.DiagramSize;
import org.jiaolu.report.print.DepotPack;
import org.jiaolu.text.Language;
import org.jiaolu.text.Text;

/** One depot's print pack as pages of A4 turned sideways, drawn at the size at which they print. */
public final class PackPages {
    /** In pixels of 1/96 inch, a little under 297 by 210 mm so that nothing spills onto a further page. */
    public static final double WIDTH = 1122;

    public static final double HEIGHT = 792;

    /** The room that a page gives the circulation diagram. */
    public static final DiagramSize DIAGRAM =
            new DiagramSize(PageFlow.WIDTH, PageFlow.HEIGHT, TablePainter.SMALLEST, false);

    private static final double MARGIN = (WIDTH - PageFlow.WIDTH) / 2;
    private static final double BODY_TOP = 62;
    private static final double HEAD_LINE = 42;
    private static final double FOOT_LINE = 748;
    private static final double SPACE_ABOVE_DIAGRAM = 10;
    private static final double SIGNATURE_WIDTH = 290;
    private static final double RUNNING_TITLE_WIDTH = 480;
    private static final Lettering TITLE = Lettering.of(22).bold();
    private static final Lettering SUBTITLE = Lettering.of(15).bold();

    private final DepotPack pack;
    private final Language language;
    private final PageFlow flow = new PageFlow();

    private PackPages(DepotPack pack, Language language) {
        this.pack = pack;
        this.language = language;
    }

    /** @param diagram the depot's pages of the circulation diagram, of the size {@link #DIAGRAM} */
    public static List<Drawing> of(DepotPack pack, List<Drawing> diagram, Language language) {
        return new PackPages(pack, language).pages(diagram);
    }

    private List<Drawing> pages(List<Drawing> diagram) {
        paragraph(title(), TITLE);
        paragraph(pack.heading().inForce().in(language), SUBTITLE);
        pack.summary().forEach(sentence -> paragraph(sentence.in(language), TablePainter.BODY));
        pack.before().forEach(table -> new TableFlow(flow, table, language).run());
        for (Drawing page : diagram) {
            flow.columns(1);
            if (page.height() + SPACE_ABOVE_DIAGRAM > flow.room()) {
                flow.newPage();
            } else {
                flow.add(new Drawing("", 0, SPACE_ABOVE_DIAGRAM, List.of()));
            }
            flow.add(page);
        }
        pack.after().forEach(table -> new TableFlow(flow, table, language).run());
        List<Drawing> bodies = flow.pages();
        return IntStream.range(0, bodies.size())
                .mapToObj(page -> framed(bodies.get(page), page + 1, bodies.size()))
                .toList();
    }

    private String title() {
        Text name = pack.heading().name();
        return (pack.name().isEmpty() ? name : Text.of("{0}: {1}", "{0}　{1}", name, pack.name())).in(language);
    }

    private void paragraph(String text, Lettering lettering) {
        Drawing lines = TablePainter.paragraph(text, lettering, PageFlow.WIDTH);
        flow.add(new Drawing("", lines.width(), lines.height() + lettering.size() / 3, lines.shapes()));
    }

    /** Every page says whose it is, when it holds and who answers for it, since pages are handed on singly. */
    private Drawing framed(Drawing body, int number, int pages) {
        Canvas page = new Canvas();
        Lettering plain = TablePainter.BODY;
        if (number > 1) {
            String depot = pack.name().isEmpty() ? "" : plain.fit(pack.name(), RUNNING_TITLE_WIDTH / 2) + " · ";
            page.text(
                    MARGIN,
                    HEAD_LINE,
                    plain.fit(depot + pack.heading().name().in(language), RUNNING_TITLE_WIDTH),
                    plain);
            page.text(WIDTH - MARGIN, HEAD_LINE, pack.heading().inForce().in(language), plain.rightAligned());
        }
        if (pack.compliance() != Compliance.COMPLIANT) {
            page.text(
                    MARGIN + RUNNING_TITLE_WIDTH + 20,
                    HEAD_LINE,
                    pack.compliance().label().in(language),
                    SUBTITLE.coloured(Colours.of(pack.compliance())));
        }
        page.line(MARGIN, HEAD_LINE + 11, WIDTH - MARGIN, HEAD_LINE + 11, Pen.of(Colours.INK, 1));
        page.place(body, MARGIN, BODY_TOP);
        double x = MARGIN;
        for (Text signature : pack.heading().signatures()) {
            page.text(x, FOOT_LINE, plain.fit(signature.in(language), SIGNATURE_WIDTH - 10), plain);
            x += SIGNATURE_WIDTH;
        }
        page.text(
                WIDTH - MARGIN,
                FOOT_LINE,
                Text.of("Page {0} of {1}", "第 {0} 页，共 {1} 页", number, pages).in(language),
                plain.rightAligned());
        return page.drawing(title(), WIDTH, HEIGHT);
    }
}
