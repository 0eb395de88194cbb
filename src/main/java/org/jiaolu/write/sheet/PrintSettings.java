package org.jiaolu.write.sheet;

import java.util.StringJoiner;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.jiaolu.text.Text;

/** How a sheet goes onto paper. */
final class PrintSettings {
    private static final int MOST_PAGE_BREAKS = 1023;
    private static final int LONGEST_PAGE_HEADER = 100;
    private static final double WIDEST_UPRIGHT_PIXELS = 860;
    /** Any wider, and the print would be too small to read. */
    private static final double WIDEST_PAGE_PIXELS = 2000;

    private PrintSettings() {}

    static void apply(SheetContent content, SheetLayout layout, Sheet sheet) {
        boolean one = content.onePageWide || !content.drawings.isEmpty();
        int pagesAcross = one ? 1 : Math.max(1, (int) Math.ceil(layout.totalWidth() / WIDEST_PAGE_PIXELS));
        PrintSetup paper = sheet.getPrintSetup();
        paper.setPaperSize(PrintSetup.A4_PAPERSIZE);
        paper.setLandscape(content.landscape || layout.totalWidth() > WIDEST_UPRIGHT_PIXELS);
        GridPages grid = layout.pages();
        pagesAcross = grid == null ? pagesAcross : grid.perPage().size();
        boolean onePageTall = grid != null && GridPages.pagesDown(layout.heightPoints()) == 1;
        paper.setFitWidth((short) pagesAcross);
        paper.setFitHeight((short) (onePageTall ? 1 : 0));
        sheet.setFitToPage(true);
        sheet.setHorizontallyCenter(true);
        for (PageMargin side : PageMargin.values()) {
            sheet.setMargin(
                    side,
                    switch (side) {
                        case LEFT, RIGHT -> 0.4;
                        case TOP, BOTTOM -> 0.55;
                        case HEADER, FOOTER -> 0.25;
                    });
        }
        if (!content.pageHeader.isEmpty()) {
            String words = BookWriter.shortened(content.pageHeader, LONGEST_PAGE_HEADER);
            sheet.getHeader().setRight(words.replace("&", "&&"));
        }
        sheet.getFooter().setLeft("&A");
        sheet.getFooter().setRight(Text.of("Page &P of &N", "第 &P 页，共 &N 页").in(content.language));
        content.pageBreaks.headSet(content.rows.size()).stream()
                .limit(MOST_PAGE_BREAKS)
                .forEach(rowsBefore -> sheet.setRowBreak(rowsBefore - 1));
        repeat(sheet, pagesAcross > 1 ? content.frozenColumns : 0, layout);
    }

    /** Sets the name itself, since {@link Sheet#setRepeatingRows} fails where the sheet's name has a comma. */
    private static void repeat(Sheet sheet, int columns, SheetLayout layout) {
        String prefix = "'" + sheet.getSheetName() + "'!";
        StringJoiner ranges = new StringJoiner(",");
        if (columns > 0) {
            ranges.add(prefix + "$A:$" + CellReference.convertNumToColString(columns - 1));
        }
        if (layout.headerEnd() > 0) {
            ranges.add(prefix + "$" + (layout.headerStart() + 1) + ":$" + layout.headerEnd());
        }
        if (ranges.length() > 0) {
            Name titles = sheet.getWorkbook().createName();
            titles.setSheetIndex(sheet.getWorkbook().getSheetIndex(sheet));
            titles.setNameName(XSSFName.BUILTIN_PRINT_TITLE);
            titles.setRefersToFormula(ranges.toString());
        }
    }
}
