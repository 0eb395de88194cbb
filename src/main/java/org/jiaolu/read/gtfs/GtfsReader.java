package org.jiaolu.read.gtfs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jiaolu.model.Train;
import org.jiaolu.read.exchange.Imported;
import org.jiaolu.read.exchange.PresentChain;
import org.jiaolu.read.table.Findings;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/** Reads the trains of one date from a GTFS feed. */
public final class GtfsReader {
    private static final double FASTEST_KMH = 500;

    private GtfsReader() {}

    /**
     * Whether this is a zip file or a folder with a feed's tables in it, whatever its name; or a file named
     * {@code .zip} that is no workbook, so that {@link #read} can say what is wrong with it.
     */
    public static boolean recognises(Path path) {
        boolean named = Files.isRegularFile(path)
                && path.toString().toLowerCase(Locale.ROOT).endsWith(".zip");
        try (Feed feed = Feed.open(path)) {
            return feed.hasMember(Feed.STOP_TIMES) || (named && !feed.hasMember("[content_types].xml"));
        } catch (BadInputException e) {
            return named;
        }
    }

    /**
     * Reads the trains of a date, which must be given.
     *
     * @param routes ids, names, modes such as {@code metro}, or {@code all}; none for the routes on rails
     * @param skipBadTrains whether to go on without the trips that have faults
     */
    public static Imported read(Path path, @Nullable LocalDate date, List<String> routes, boolean skipBadTrains) {
        Findings findings = new Findings();
        try (Feed feed = Feed.open(path)) {
            ServiceDay day = ServiceDay.read(feed, date, routes, findings);
            List<Fault> tripFaults = day.day().faults();
            if (!skipBadTrains || day.parts().isEmpty()) {
                tripFaults.forEach(findings::fault);
            }
            findings.throwIfFaulty();
            warnOfEncoding(feed, findings);
            day.parts()
                    .forEach((train, parts) -> warnOfSpeed(train, parts.get(0).trip(), findings));
            List<PresentChain> blocks = OperatorBlocks.of(day);
            return new Imported(
                    day.trains(),
                    blocks,
                    notes(day, blocks),
                    findings.warnings(),
                    tripFaults,
                    day.day().omissions());
        }
    }

    private static void warnOfEncoding(Feed feed, Findings findings) {
        FeedTable stops = feed.table("stops.txt");
        if (!stops.encoding().startsWith("UTF")) {
            findings.warn(new Fault(
                    stops.place(0, ""),
                    "",
                    Text.of(
                            "This is not UTF-8, as GTFS asks, and was read as {0}.",
                            "该文件不是 GTFS 规定的 UTF-8 编码，已按 {0} 读取。", stops.encoding()),
                    Text.of("Check the names of the stations.", "请核对站名。")));
        }
    }

    private static void warnOfSpeed(Train train, Trip trip, Findings findings) {
        Double km = train.km();
        if (km != null && km * Times.HOUR / (train.runningSeconds() + Times.MINUTE) > FASTEST_KMH) {
            findings.warn(new Fault(
                    trip.place,
                    trip.id,
                    Text.of(
                            "This trip runs {0} km in {1} min, faster than any train.",
                            "该班次 {1} 分钟运行 {0} 公里，速度不合常理。", km, Times.minutes(train.runningSeconds())),
                    Text.of("Check its times, and the positions of its stops.", "请核对其时刻和各站坐标。")));
        }
    }

    private static List<Text> notes(ServiceDay day, List<PresentChain> blocks) {
        List<TripRun> runs = day.runs();
        List<Text> notes = new ArrayList<>();
        notes.add(Text.of(
                "GTFS feed, {0}: {1} trips on {2} of its {3} routes.",
                "GTFS 数据，{0}：{3} 条线路中的 {2} 条，共 {1} 个班次。",
                day.day().date(),
                runs.size(),
                runs.stream().map(run -> run.trip().route).distinct().count(),
                day.day().routes().size()));
        List<String> modesLeftOut = day.day().routes().stream()
                .filter(route -> !route.wanted())
                .map(route -> route.mode().word())
                .distinct()
                .toList();
        if (!modesLeftOut.isEmpty()) {
            notes.add(Text.of(
                    "Other routes ({0}) were left out; --routes chooses.",
                    "其余线路（{0}）未读取；可用 --routes 选择。", modesLeftOut));
        }
        long repeated = runs.stream().filter(TripRun::repeated).count();
        if (repeated > 0) {
            notes.add(Text.of("{0} trips come from frequencies.txt.", "{0} 个班次由 frequencies.txt 的行车间隔展开。", repeated));
        }
        long through =
                day.parts().values().stream().filter(parts -> parts.size() > 1).count();
        if (through > 0) {
            notes.add(Text.of(
                    "{0} trips are joined into {1} through trains, which leaves {2} trains.",
                    "{0} 个班次合并为 {1} 个直通车次，合并后共 {2} 个车次。",
                    runs.size() - day.parts().size() + through,
                    through,
                    day.parts().size()));
        }
        List<String> modes = day.trains().stream()
                .flatMap(train -> train.types().stream())
                .distinct()
                .toList();
        if (!modes.isEmpty()) {
            notes.add(Text.of("Each mode is a type of its own: {0}.", "每种制式各为一种车型：{0}。", modes));
        }
        notes.add(day.distances().account(runs));
        notes.add(OperatorBlocks.account(blocks, day.parts().size()));
        return notes;
    }
}
