package org.jiaolu.chains;

import java.util.List;
import org.jiaolu.model.Timetable;
import org.jiaolu.model.Train;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Nearest;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;

/** What is said of a name that is not just one train. */
public final class TrainFaults {
    /** The problem with any name that fits no train. */
    public static final Text NO_SUCH_TRAIN = Text.of("The timetable has no such train.", "时刻表中没有该车次。");

    private static final int LONGEST_NAME = 60;
    private static final int NAMESAKES_SHOWN = 8;

    private TrainFaults() {}

    /** Looking for the nearest name reads the whole timetable, so a caller with many faults turns it off. */
    public static Fault unknown(Timetable timetable, String name, Place place, boolean withNearest) {
        Text remedy = Text.of("Check the train number.", "请核对车次。");
        if (withNearest && name.length() <= LONGEST_NAME) {
            remedy = Nearest.hint(name, timetable.labels(), remedy);
        }
        return new Fault(place, name, NO_SUCH_TRAIN, remedy);
    }

    public static Fault ambiguous(Timetable timetable, String name, List<Train> meant, Place place) {
        List<String> labels =
                meant.stream().limit(NAMESAKES_SHOWN).map(timetable::label).toList();
        return new Fault(
                place,
                name,
                Text.of("{0} trains have this number.", "有 {0} 趟列车使用该车次。", meant.size()),
                Text.of("Say which, such as {0}.", "请写明是哪一趟，如 {0}。", labels));
    }
}
