package org.jiaolu.read.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jiaolu.model.Cancellation;
import org.jiaolu.model.Link;
import org.jiaolu.model.RunningDays;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Timetable;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainEnds;
import org.jiaolu.read.exchange.Imported;
import org.jiaolu.read.table.Findings;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;

/** The links and cancellations of an earlier input and of other tools' files, as rows that name the trains of the whole timetable. */
final class ImportedRows {
    private final List<Link> earlierLinks = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final List<Cancellation> cancellations;

    ImportedRows(Scenario base, List<Imported> files, Timetable timetable, StationNames spellings) {
        Map<Train, Train> own = new HashMap<>();
        if (!files.isEmpty() || !base.allLinks().isEmpty()) {
            timetable.trains().forEach(train -> own.put(likeness(train, spellings), train));
        }
        BiConsumer<Link, List<Link>> carry = (link, rows) -> {
            Train train = own.get(likeness(link.train(), spellings));
            Train next = own.get(likeness(link.next(), spellings));
            if (timetable.indexOf(link.train()) >= 0 && timetable.indexOf(link.next()) >= 0) {
                rows.add(link);
            } else if (train != null && next != null) {
                rows.add(new Link(train, next, link.kind()));
            }
        };
        base.allLinks().forEach(link -> carry.accept(link, earlierLinks));
        cancellations = new ArrayList<>(base.calendarTables().cancellations());
        for (Imported file : files) {
            file.operation().links().forEach(link -> carry.accept(link, links));
            for (Imported.Cancelled off : file.operation().cancelled()) {
                Train train = own.get(likeness(off.train(), spellings));
                if (train != null) {
                    cancellations.add(new Cancellation(timetable.label(train), off.from(), off.to()));
                }
            }
        }
    }

    List<Link> links() {
        return Stream.concat(earlierLinks.stream(), links.stream()).toList();
    }

    List<Cancellation> cancellations() {
        return cancellations;
    }

    /** What stays the same while inputs are merged, stations renamed and sides filled in. */
    static Train likeness(Train train, StationNames spellings) {
        return train.between(spellings.of(train.from()), spellings.of(train.to()))
                .withDays(RunningDays.DAILY)
                .withEnds(TrainEnds.UNKNOWN);
    }

    /** A feed that links two trips means the very next departure, even where the rules ask for a longer turn. */
    Scenario withoutWaitsOfADay(Scenario scenario, Findings findings) {
        Set<Link> tooShort = new HashSet<>(links);
        tooShort.removeIf(link ->
                link.kind() != Link.Kind.REQUIRED || link.standSeconds() >= LinkRows.neededSeconds(link, scenario));
        List<String> names = scenario.allLinks().stream()
                .filter(tooShort::contains)
                .map(link -> link.train().number() + "-" + link.next().number())
                .distinct()
                .toList();
        if (names.isEmpty()) {
            return scenario;
        }
        findings.warn(new Fault(
                Place.of("transfers.txt"),
                "",
                Text.of(
                        "The feed has one vehicle work these trains in turn, in less time than a turn needs. They are planned as through trains: {0}.",
                        "数据规定以下车次由同一车底先后担当，但间隔短于最小接续时间，现按直通处理：{0}。", Text.some(names)),
                Text.of("Check min_turnaround.", "请核对最小接续时间。")));
        return scenario.toBuilder()
                .links(scenario.allLinks().stream()
                        .map(link ->
                                tooShort.contains(link) ? new Link(link.train(), link.next(), Link.Kind.THROUGH) : link)
                        .toList())
                .build();
    }
}
