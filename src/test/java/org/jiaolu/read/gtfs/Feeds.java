package org.jiaolu.read.gtfs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.RunningDays;
import org.jiaolu.model.Train;
import org.jiaolu.read.exchange.Imported;
import org.jiaolu.read.exchange.PresentChain;
import org.jiaolu.read.input.ReadOptions;
import org.jiaolu.read.input.Reading;
import org.jiaolu.read.input.ScenarioReader;
import org.jiaolu.text.Times;

/** A made-up feed: stops A to D lie 11.1 km apart on a meridian, and service WEEK runs Monday to Friday in July 2024. */
public final class Feeds {
    public static final LocalDate TUESDAY = LocalDate.of(2024, 7, 2);

    public final Map<String, String> files = new LinkedHashMap<>();

    public Feeds() {
        files.put("stops.txt", """
                stop_id,stop_name,stop_lat,stop_lon,parent_station
                A,A,30.0,120,
                B,B,30.1,120,
                C,C,30.2,120,
                D,D,30.3,120,
                """);
        files.put("routes.txt", "route_id,route_short_name,route_type\nrail,Main,2\nbus,X1,3\n");
        files.put("calendar.txt", """
                service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date
                WEEK,1,1,1,1,1,0,0,20240701,20240731
                """);
        files.put("trips.txt", "trip_id,route_id,service_id,trip_short_name,block_id,shape_id\n");
        files.put("stop_times.txt", "trip_id,arrival_time,departure_time,stop_id,stop_sequence,shape_dist_traveled\n");
    }

    /** Adds a trip such as {@code t1 A@8:00 B@8:30@11.5 number=G1 block=b route=bus service=S shape=s}. */
    public Feeds trip(String line) {
        String[] words = line.split("\\s+", -1);
        Map<String, String> set =
                new LinkedHashMap<>(Map.of("route", "rail", "service", "WEEK", "number", "", "block", "", "shape", ""));
        for (int i = 1; i < words.length; i++) {
            String[] part = words[i].split("[=@]", -1);
            if (words[i].contains("=")) {
                set.put(part[0], part[1]);
            } else {
                String time = part[1].isEmpty() ? "" : part[1] + ":00";
                add(
                        "stop_times.txt",
                        String.join(",", words[0], time, time, part[0], "" + i, part.length > 2 ? part[2] : ""));
            }
        }
        return add(
                "trips.txt",
                String.join(
                        ",",
                        words[0],
                        set.get("route"),
                        set.get("service"),
                        set.get("number"),
                        set.get("block"),
                        set.get("shape")));
    }

    public Feeds add(String file, String... rows) {
        files.merge(file, String.join("\n", rows) + "\n", String::concat);
        return this;
    }

    /** Adds rows such as {@code t1,t2,4} to {@code transfers.txt}. */
    public Feeds linked(String... rows) {
        files.putIfAbsent("transfers.txt", "from_trip_id,to_trip_id,transfer_type\n");
        return add("transfers.txt", rows);
    }

    public Reading read(Path folder, ReadOptions options) {
        return ScenarioReader.read(List.of(zip(folder.resolve("feed.zip"))), options);
    }

    public Path zip(Path file) {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> member : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(member.getKey()));
                zip.write(member.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file;
    }

    public static Map<String, String> unzip(Path file) throws IOException {
        Map<String, String> files = new LinkedHashMap<>();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                files.put(
                        entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return files;
    }

    /** The trains and blocks of one date, as if they ran daily. */
    public static Imported readOn(Path feed, LocalDate date, List<String> routes, boolean skipBadTrains) {
        Imported all = GtfsReader.read(feed, new FeedChoice(PlanPeriod.dayOf(date), routes), skipBadTrains);
        UnaryOperator<List<Train>> ofDate = trains -> trains.stream()
                .filter(train -> train.days().includes(date))
                .filter(train -> all.operation().cancelled().stream()
                        .noneMatch(off ->
                                off.train().equals(train) && !date.isBefore(off.from()) && !date.isAfter(off.to())))
                .map(train -> train.withDays(RunningDays.DAILY))
                .toList();
        return new Imported(
                ofDate.apply(all.trains()),
                all.operation(),
                all.chains().stream()
                        .map(chain -> new PresentChain(chain.name(), ofDate.apply(chain.trains())))
                        .toList(),
                all.notes(),
                all.warnings(),
                all.skipped(),
                all.omissions());
    }

    static List<String> trains(Imported imported) {
        return imported.trains().stream()
                .map(train -> String.join(
                        " ",
                        train.number(),
                        train.from(),
                        Times.clock(train.departure()),
                        train.to(),
                        Times.clock(train.arrival())))
                .toList();
    }

    public static List<String> chains(Imported imported) {
        return imported.chains().stream()
                .map(chain -> chain.name() + ": "
                        + String.join(
                                " ",
                                chain.trains().stream()
                                        .map(train -> train.number())
                                        .toList()))
                .toList();
    }
}
