package org.jiaolu.web.view;

import java.util.List;
import java.util.stream.Stream;
import org.jiaolu.model.Scenario;
import org.jiaolu.text.Text;
import org.jiaolu.web.work.Source;
import org.jspecify.annotations.Nullable;

/** How the input was read, and every train that was found in it. */
public record ReadingView(List<Text> notes, List<FaultView> warnings, List<Count> counts, List<TrainView> trains) {

    record Count(Text name, int count) {}

    record TrainView(
            String train,
            String from,
            String to,
            int departure,
            int arrival,
            @Nullable Double km,
            List<String> types,
            int units) {}

    public static ReadingView of(Source source, Scenario scenario) {
        Stream<Count> always = Stream.of(
                new Count(Text.of("Trains", "车次"), scenario.trains().size()),
                new Count(
                        Text.of("Termini", "始发终到站"),
                        scenario.timetable().stations().size()),
                new Count(Text.of("Depots", "动车所"), scenario.depots().size()));
        Stream<Count> whereGiven = Stream.of(
                new Count(Text.of("Types", "车型"), scenario.typeNames().size()),
                new Count(
                        Text.of("Listed empty runs", "回送径路"),
                        scenario.listedEmptyRuns().size()),
                new Count(Text.of("Links", "指定或禁止的接续"), scenario.links().size()),
                new Count(Text.of("Numbered units", "动车组"), scenario.units().size()),
                new Count(Text.of("Absences", "停用记录"), scenario.absences().size()));
        return new ReadingView(
                Stream.concat(source.account().stream(), source.notes().stream())
                        .toList(),
                source.warnings().stream().map(FaultView::of).toList(),
                Stream.concat(always, whereGiven.filter(count -> count.count() > 0))
                        .toList(),
                scenario.trains().stream()
                        .map(train -> new TrainView(
                                scenario.timetable().label(train),
                                train.from(),
                                train.to(),
                                train.departure(),
                                train.arrival(),
                                scenario.km(train),
                                train.types(),
                                train.units()))
                        .toList());
    }
}
