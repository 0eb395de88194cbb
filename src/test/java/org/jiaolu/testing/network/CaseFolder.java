package org.jiaolu.testing.network;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jiaolu.model.Rule;
import org.jiaolu.model.Scenario;
import org.jiaolu.text.Numbers;
import org.jiaolu.text.Times;

/** Writes the tables that a made-up network has as a folder of CSV files, which {@code jiaolu plan} takes. */
public final class CaseFolder {
    private CaseFolder() {}

    public static void write(Scenario scenario, Path folder) throws IOException {
        Files.createDirectories(folder);
        table(
                folder,
                "timetable",
                "train,from,to,departure,arrival,km,type,units,seats,seats_first,max_cars",
                scenario.trains().stream()
                        .map(train -> row(
                                train.number(),
                                train.from(),
                                train.to(),
                                Times.clock(train.departure()),
                                Times.clock(train.arrival()),
                                train.km() == null ? "" : Numbers.exact(train.km()),
                                String.join("|", train.types()),
                                train.needs().asksForSeats() ? null : train.units(),
                                train.needs().seats(),
                                train.needs().seatsFirst(),
                                train.needs().maxCars())));
        table(
                folder,
                "links",
                "train,next_train,kind",
                scenario.links().stream()
                        .map(link -> row(
                                link.train().number(),
                                link.next().number(),
                                link.kind().name().toLowerCase(Locale.ROOT))));
        table(
                folder,
                "depots",
                "depot,station,access_minutes,types,level1_per_night",
                scenario.depots().stream()
                        .flatMap(depot -> depot.accessSeconds().keySet().stream()
                                .map(at -> row(
                                        depot.name(),
                                        at,
                                        depot.access(at) / Times.MINUTE,
                                        String.join("|", depot.types()),
                                        depot.level1PerNight()))));
        table(
                folder,
                "types",
                "type,level1_km,level1_hours,unit_worth_km,seats,seats_first,cars,couples_with",
                scenario.types().stream()
                        .map(type -> row(
                                type.name(),
                                type.rules().value(Rule.LEVEL1_KM),
                                type.rules().value(Rule.LEVEL1_HOURS),
                                type.rules().given().get(Rule.UNIT_WORTH_KM),
                                type.build().seats(),
                                type.build().seatsFirst(),
                                type.build().cars(),
                                String.join("|", type.build().couplesWith()))));
        table(
                folder,
                "empty_runs",
                "from,to,minutes,km",
                scenario.listedEmptyRuns().stream()
                        .map(run -> row(run.from(), run.to(), run.seconds() / Times.MINUTE, Numbers.exact(run.km()))));
        table(
                folder,
                "rules",
                "rule,value",
                scenario.rules().given().entrySet().stream()
                        .map(rule -> row(rule.getKey().key(), rule.getValue())));
    }

    private static List<Object> row(Object... cells) {
        return Arrays.asList(cells);
    }

    private static void table(Path folder, String name, String header, Stream<List<Object>> content)
            throws IOException {
        List<List<Object>> rows = content.toList();
        if (rows.isEmpty()) {
            return;
        }
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setHeader(header.split(",", -1))
                .setRecordSeparator('\n')
                .get();
        try (CSVPrinter out = format.print(folder.resolve(name + ".csv"), StandardCharsets.UTF_8)) {
            out.printRecords(rows);
        }
    }
}
