package org.jiaolu.write.gtfs;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.read.exchange.TrainMatch;
import org.jiaolu.read.gtfs.Feed;
import org.jiaolu.read.gtfs.FeedText;
import org.jiaolu.read.gtfs.ServiceDay;
import org.jiaolu.read.gtfs.TripRun;
import org.jiaolu.read.table.Findings;
import org.jiaolu.text.Text;
import org.jiaolu.write.file.WholeFiles;
import org.jspecify.annotations.Nullable;

/** Writes a feed again with a plan's blocks for one date: one block for what each unit works in a day. */
public final class GtfsWriter {
    private GtfsWriter() {}

    /**
     * The feed that a plan was made from.
     *
     * @param date as for {@link GtfsReader#read}, and so are the routes
     */
    public record Source(Path feed, @Nullable LocalDate date, List<String> routes) {}

    /** Writes a zip file, whole or not at all, and says what it changed. */
    public static List<Text> write(Scenario scenario, Plan plan, Source source, Path target) {
        List<Text> notes = new ArrayList<>();
        WholeFiles.write(target, out -> {
            try (Feed feed = Feed.open(source.feed())) {
                Findings findings = new Findings();
                ServiceDay day = ServiceDay.read(feed, source.date(), source.routes(), findings);
                findings.throwIfFaulty();
                Map<Train, Train> inFeed = TrainMatch.all(
                        scenario,
                        day.trains(),
                        feed.file(),
                        Text.of(
                                "Give the feed, --date and --routes that the roster was planned from.",
                                "请使用编制该交路表时所用的 GTFS 数据、--date 和 --routes。"));
                Map<TripRun, String> segments = segments(plan, day, inFeed);
                BlockChanges changes = new BlockChanges(feed, day, segments);
                writeZip(feed, changes.tables(), out);
                notes.addAll(notes(scenario, day, segments, changes));
            }
        });
        return notes;
    }

    /** A trip has one block, so a coupled train goes with the first of its units. */
    private static Map<TripRun, String> segments(Plan plan, ServiceDay day, Map<Train, Train> inFeed) {
        Map<TripRun, String> segments = new LinkedHashMap<>();
        for (Rotation rotation : plan.rotations()) {
            for (Leg leg : rotation.legs()) {
                Train train = inFeed.get(leg.train());
                if (train != null) {
                    day.parts()
                            .getOrDefault(train, List.of())
                            .forEach(run -> segments.putIfAbsent(run, rotation.id() + "-" + leg.day()));
                }
            }
        }
        return segments;
    }

    private static void writeZip(Feed feed, Map<String, TableChange> changes, OutputStream out) throws IOException {
        Map<String, String> tableOfMember = new LinkedHashMap<>();
        changes.forEach((table, change) -> {
            if (feed.hasMember(table) || !change.added().isEmpty()) {
                tableOfMember.put(feed.memberName(table), table);
            }
        });
        Map<String, Feed.Member> members = new LinkedHashMap<>();
        feed.members().forEach(member -> members.putIfAbsent(member.name(), member));
        long newest = feed.members().stream()
                .mapToLong(Feed.Member::modifiedMillis)
                .max()
                .orElseThrow();
        tableOfMember.keySet().forEach(name -> members.putIfAbsent(name, new Feed.Member(name, 0, -1, newest)));
        try (ZipOutputStream zip = new ZipOutputStream(out, StandardCharsets.UTF_8)) {
            for (Feed.Member member : members.values()) {
                ZipEntry entry = new ZipEntry(member.name());
                entry.setTime(member.modifiedMillis());
                zip.putNextEntry(entry);
                String table = tableOfMember.get(member.name());
                TableChange change = changes.get(table);
                if (table == null || change == null) {
                    FeedText.copy(feed, member, zip);
                } else {
                    Writer text = new BufferedWriter(new OutputStreamWriter(zip, StandardCharsets.UTF_8));
                    change.write(feed.table(table), text);
                    text.flush();
                }
                zip.closeEntry();
            }
        }
    }

    private static List<Text> notes(
            Scenario scenario, ServiceDay day, Map<TripRun, String> segments, BlockChanges changes) {
        Set<String> blocks = new HashSet<>(segments.values());
        List<Text> notes = new ArrayList<>();
        notes.add(Text.of(
                "{0}: {1} trips in {2} blocks.",
                "{0}：{1} 个班次编为 {2} 个 block。", day.day().date(), segments.size(), blocks.size()));
        if (changes.copies() > 0) {
            notes.add(Text.of(
                    "{0} trips have a copy for this date, with a trip_id of its own, so that other dates stay as they were.",
                    "为使其他日期保持原样，{0} 个班次另建了仅用于该日的副本，并使用新的 trip_id。", changes.copies()));
        }
        int unplanned = day.runs().size() - segments.size();
        if (unplanned > 0) {
            notes.add(Text.of(
                    "{0} trips are not in the roster, and keep their blocks.",
                    "{0} 个班次不在交路表中，保留原有 block_id。", unplanned));
        }
        if (scenario.trains().stream().anyMatch(train -> train.units() > 1)) {
            notes.add(Text.of(
                    "A trip has only one block, so each coupled train is in that of its first unit.",
                    "一个班次只能有一个 block_id，重联车次记在第一组名下。"));
        }
        return notes;
    }
}
