package org.jiaolu.write.roster;

import java.util.List;
import org.jiaolu.format.Terms;
import org.jiaolu.model.Segment;
import org.jiaolu.solve.compact.CompactSolution;
import org.jiaolu.solve.compact.ConnectionMatrix;
import org.jiaolu.text.Text;
import org.jiaolu.write.sheet.SheetWriter;
import org.jiaolu.write.sheet.StyledValue;

/** The working of the compact method: the shifts, the segments that the diagonals give, and the swaps made after. */
final class CompactSheet {
    private static final Text NUMBER = Text.of("No.", "序号");

    private CompactSheet() {}

    static void write(Sheets sheets, CompactSolution compact) {
        SheetWriter sheet =
                sheets.open(Text.of("Compact steps", "计算步骤"), Text.of("Steps of the compact method", "紧凑接续法的计算步骤"));
        shifts(sheet, compact.matrices());
        segments(sheets, sheet, compact.segments());
        if (!compact.swaps().isEmpty()) {
            swaps(sheets, sheet, compact.swaps());
        }
    }

    private static void shifts(SheetWriter sheet, List<ConnectionMatrix> matrices) {
        sheet.heading(Text.of("Shift of each diagonal", "各站对角线的平移量"));
        sheet.header(
                NUMBER, Terms.STATION, Terms.TYPE, Text.of("Shift λ", "平移量 λ"), Text.of("Sum (min)", "接续合计\n（分钟）"));
        int number = 0;
        for (ConnectionMatrix matrix : matrices) {
            sheet.row(
                    ++number,
                    matrix.station(),
                    matrix.type(),
                    StyledValue.of(matrix.shift()).bold(),
                    Sheets.minutes(matrix.connectionSeconds()));
        }
    }

    private static void segments(Sheets sheets, SheetWriter sheet, List<Segment> segments) {
        sheet.heading(Text.of("Segments before any swap", "交换前的交路段"));
        sheet.header(NUMBER, Text.of("Trains", "担当车次"), Terms.FROM, Terms.TO, Terms.UTILISATION);
        int number = 0;
        for (Segment segment : segments) {
            sheet.row(
                    ++number,
                    sheets.chain(segment.legs()),
                    segment.first().from(),
                    segment.last().to(),
                    StyledValue.duration(segment.utilisationSeconds()));
        }
    }

    private static void swaps(Sheets sheets, SheetWriter sheet, List<CompactSolution.MadeSwap> swaps) {
        sheet.heading(Text.of("Swaps: two units exchange what follows these trains", "交换：两组车互换下列车次之后的任务"));
        sheet.header(NUMBER, Text.of("Purpose", "目的"), Terms.STATION, Terms.TRAIN, Terms.TRAIN);
        int number = 0;
        for (CompactSolution.MadeSwap swap : swaps) {
            sheet.row(
                    ++number,
                    swap.purpose().label(),
                    swap.station(),
                    sheets.name(swap.first()),
                    sheets.name(swap.second()));
        }
    }
}
