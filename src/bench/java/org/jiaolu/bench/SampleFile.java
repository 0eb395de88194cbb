package org.jiaolu.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.text.Language;
import org.jiaolu.text.Times;
import org.jiaolu.write.input.ScenarioSheets;

/** The forms in which a made-up timetable is saved, to time their reading. Those with stops give each train eight. */
enum SampleFile {
    CSV("trains.csv"),
    WORKBOOK("trains.xlsx"),
    STOPS("stops.csv"),
    GTFS("feed.zip"),
    QETRC("graph.pyetgr");

    static final LocalDate DATE = LocalDate.of(2024, 7, 1);
    private static final int CALLS = 8;

    private record Call(int sequence, String station, String time) {}

    final String ending;

    SampleFile(String ending) {
        this.ending = ending;
    }

    void write(List<Train> trains, Path file) throws IOException {
        switch (this) {
            case CSV -> ScenarioSheets.writeTimetableCsv(trains, file);
            case WORKBOOK ->
                ScenarioSheets.writeWorkbook(Scenario.builder(trains).build(), file, Language.EN);
            case STOPS ->
                Files.writeString(file, "train,station,arrival,departure\n" + callRows(trains, "%s,%s,%s,%3$s"));
            case GTFS -> writeFeed(trains, file);
            case QETRC ->
                Files.writeString(
                        file,
                        trains.stream()
                                .map(SampleFile::graphTrain)
                                .collect(Collectors.joining(",", "{\"trains\":[", "]}")));
        }
    }

    private static List<Call> calls(Train train) {
        return IntStream.range(0, CALLS)
                .mapToObj(i -> new Call(
                        i,
                        i == 0 ? train.from() : i == CALLS - 1 ? train.to() : train.from() + train.to() + "N" + i,
                        Times.clock(train.departure()
                                        + train.runningSeconds() / Times.MINUTE * i / (CALLS - 1) * Times.MINUTE)
                                + ":00"))
                .toList();
    }

    /** The pattern is given the train, station, time and sequence. */
    private static String callRows(List<Train> trains, String pattern) {
        StringBuilder rows = new StringBuilder();
        trains.forEach(train -> calls(train)
                .forEach(call -> rows.append(
                                pattern.formatted(train.number(), call.station(), call.time(), call.sequence()))
                        .append('\n')));
        return rows.toString();
    }

    private static String graphTrain(Train train) {
        return calls(train).stream()
                .map(call -> "{\"zhanming\":\"%s\",\"ddsj\":\"%s\",\"cfsj\":\"%2$s\"}"
                        .formatted(call.station(), call.time()))
                .collect(Collectors.joining(",", "{\"checi\":[\"" + train.number() + "\"],\"timetable\":[", "]}"));
    }

    private static void writeFeed(List<Train> trains, Path file) throws IOException {
        Map<String, String> tables = new LinkedHashMap<>();
        tables.put("routes.txt", "route_id,route_type\nR,2\n");
        tables.put(
                "calendar_dates.txt",
                "service_id,date,exception_type\nS," + DATE.toString().replace("-", "") + ",1\n");
        tables.put(
                "stops.txt",
                trains.stream()
                        .flatMap(train -> calls(train).stream())
                        .map(Call::station)
                        .distinct()
                        .collect(Collectors.joining("\n", "stop_id\n", "\n")));
        tables.put(
                "trips.txt",
                trains.stream()
                        .map(train -> train.number() + ",R,S")
                        .collect(Collectors.joining("\n", "trip_id,route_id,service_id\n", "\n")));
        tables.put(
                "stop_times.txt",
                "trip_id,stop_id,arrival_time,departure_time,stop_sequence\n" + callRows(trains, "%s,%s,%s,%3$s,%4$s"));
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> table : tables.entrySet()) {
                zip.putNextEntry(new ZipEntry(table.getKey()));
                zip.write(table.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
    }
}
