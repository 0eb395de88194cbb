package org.jiaolu.read.layout;

import java.util.List;
import org.jiaolu.read.table.Findings;
import org.jiaolu.read.table.Sheet;
import org.jiaolu.text.Text;

/**
 * What was made of one sheet.
 *
 * @param account its shape and the columns used, in words
 * @param findings what concerns the whole sheet; the faults of single trains are with their drafts
 */
public record Layout(Sheet sheet, Verdict verdict, List<DraftTrain> drafts, Text account, Findings findings) {
    public enum Verdict {
        TIMETABLE,
        /** It has times or some of a timetable's headers, but no shape fits; its fault says what is missing. */
        NOT_UNDERSTOOD,
        /** Its fault says why it is no timetable, for when one was expected. */
        UNRELATED
    }
}
