package org.jiaolu.read.input;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jiaolu.format.Tables;
import org.jiaolu.model.Omission;
import org.jiaolu.model.Timetable;
import org.jiaolu.model.Train;
import org.jiaolu.read.table.Row;

/** Gathers what a timetable lacks: the rows of the {@code left_out} table, and what this reading left out. */
public final class OmissionRows {
    private static final Pattern TRAINS =
            Pattern.compile("^--skip-bad-rows.*?(?:Left out for their faults: (.+?)\\. The plan|因有错误而未纳入的车次：(.+?)。)");
    private static final Pattern FEED = Pattern.compile("^GTFS feed, ([-\\d]{10}):");

    private OmissionRows() {}

    /**
     * A train that was left out earlier and is in the timetable now has been mended. One that is left out now, while
     * another of its number is kept, is marked as the second, so that it will not seem mended.
     */
    static List<Omission> read(List<Row> rows, List<Omission> earlier, List<Omission> now, Timetable timetable) {
        Set<Omission> present = timetable.trains().stream()
                .map(Train::number)
                .map(Omission::train)
                .collect(Collectors.toSet());
        Set<Omission> all = new LinkedHashSet<>(earlier);
        for (Row row : rows) {
            all.add(Omission.train(row.cell(Tables.LEFT_OUT_TRAIN).text()));
            all.add(Omission.daysOtherThan(row.cell(Tables.DAYS_READ).text()));
            all.add(new Omission(
                    Omission.Kind.DATES_OUTSIDE, row.cell(Tables.DATES_KNOWN).text()));
        }
        all.removeIf(omission -> omission.name().isEmpty() || present.contains(omission));
        now.forEach(
                omission -> all.add(present.contains(omission) ? Omission.train(omission.name() + " (2)") : omission));
        return List.copyOf(all);
    }

    /** Version 1.0 stored its omissions only as sentences, in a roster's summary and in saved work. */
    public static List<Omission> inSentences(List<String> sentences) {
        List<Omission> found = new ArrayList<>();
        for (String sentence : sentences) {
            Matcher trains = TRAINS.matcher(sentence);
            if (trains.find()) {
                for (String number :
                        trains.group(trains.group(1) == null ? 2 : 1).split(", |、", -1)) {
                    found.add(Omission.train(number));
                }
            }
            Matcher feed = FEED.matcher(sentence);
            if (feed.find()) {
                found.add(Omission.daysOtherThan(feed.group(1)));
            }
        }
        return found.stream().distinct().toList();
    }
}
