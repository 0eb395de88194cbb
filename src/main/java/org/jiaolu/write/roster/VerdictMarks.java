package org.jiaolu.write.roster;

import org.jiaolu.assess.Compliance;
import org.jiaolu.diagram.Colours;
import org.jiaolu.write.sheet.SheetWriter;
import org.jiaolu.write.sheet.Tint;

/** How the sheets of a roster and of a calendar show their verdict. */
public final class VerdictMarks {
    private VerdictMarks() {}

    public static int tint(Compliance compliance) {
        return switch (compliance) {
            case COMPLIANT -> Tint.GOOD;
            case NOT_FULLY_CHECKED -> Tint.WARNING;
            case NOT_COMPLIANT -> Tint.BAD;
        };
    }

    /** Colours the tab, and heads every printed page of a plan that is not simply compliant. */
    public static void mark(SheetWriter sheet, Compliance compliance) {
        sheet.tabColour(Colours.of(compliance));
        if (compliance != Compliance.COMPLIANT) {
            sheet.pageHeader(compliance.label());
        }
    }
}
