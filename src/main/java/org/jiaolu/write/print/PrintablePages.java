package org.jiaolu.write.print;

import java.util.List;
import org.jiaolu.diagram.Drawing;
import org.jiaolu.diagram.Markup;
import org.jiaolu.diagram.Svg;
import org.jiaolu.text.Language;

/**
 * Pages of A4 as one HTML file, which needs nothing else and runs nothing. Every Windows has a browser that prints it
 * at its true size with the system's Chinese fonts. A workbook's page ends and scale shift with the printer, and a PDF
 * would need a Chinese font of many megabytes inside it.
 */
public final class PrintablePages {
    /** With no margin a browser adds no address or date of its own; the pages keep their own margins. */
    private static final String STYLE = """
            @page { size: A4 landscape; margin: 0 }
            body { margin: 0 }
            svg { display: block }
            div + div { page-break-before: always }
            @media screen { body { background: #777 } svg { margin: 16px auto } }
            """;

    private PrintablePages() {}

    public static String html(String title, List<Drawing> pages, Language language) {
        StringBuilder html = new StringBuilder("<!DOCTYPE html>\n<html lang=\"")
                .append(language == Language.ZH ? "zh-CN" : "en")
                .append("\">\n<head>\n<meta charset=\"utf-8\">\n<title>")
                .append(Markup.escape(title))
                .append("</title>\n<style>\n")
                .append(STYLE)
                .append("</style>\n</head>\n<body>\n");
        pages.forEach(page -> html.append("<div>").append(Svg.of(page)).append("</div>\n"));
        return html.append("</body>\n</html>\n").toString();
    }
}
