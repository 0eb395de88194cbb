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
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jiaolu.model.Plan;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.read.exchange.TrainMatch;
import org.jiaolu.read.gtfs.Feed;
import org.jiaolu.read.gtfs.FeedChoice;
import org.jiaolu.read.gtfs.FeedDays;
import org.jiaolu.read.gtfs.FeedText;
import org.jiaolu.read.table.Findings;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import org.jiaolu.text.Weekdays;
import org.jiaolu.write.file.WholeFiles;
import org.jspecify.annotations.Nullable;

/** Writes a feed again with a plan's blocks: one block for what each unit works in a day. */
public final class GtfsWriter {
    private GtfsWriter() {}

    /**
     * The feed that a plan was made from.
     *
     * @param dates the date or the week that gets the blocks. Null for the roster's own; or, where that has no date,
     *     for every date on which all the trains of its weekday run.
     * @param routes as they were planned
     */
    public record Source(Path feed, @Nullable PlanPeriod dates, List<String> routes) {}

    /** Writes a zip file, whole or not at all, and says what it changed. */
    public static List<Text> write(Scenario scenario, Plan plan, Source source, Path target) {
        List<Text> notes = new ArrayList<>();
        WholeFiles.write(target, out -> {
            try (Feed feed = Feed.open(source.feed())) {
                Findings findings = new Findings();
                FeedChoice choice =
                        new FeedChoice(source.dates() == null ? scenario.period() : source.dates(), source.routes());
                FeedDays read = new FeedDays(feed, choice, findings);
                findings.throwIfFaulty();
                List<LocalDate> passedOver = new ArrayList<>();
                List<BlockDay> days = blockDays(scenario, plan, read, choice, feed.file(), passedOver);
                BlockChanges changes = new BlockChanges(feed, read.services(), days);
                writeZip(feed, changes.tables(), out);
                notes.addAll(notes(scenario, days, changes, passedOver));
            }
        });
        return notes;
    }

    /** A date that lacks one of the roster's trains is bad input if it was chosen, and else keeps its blocks. */
    private static List<BlockDay> blockDays(
            Scenario scenario, Plan plan, FeedDays read, FeedChoice choice, String file, List<LocalDate> passedOver) {
        Text remedy = Text.of(
                "Give the feed, --date and --routes that the roster was planned from.",
                "请使用编制该交路表时所用的 GTFS 数据、--date 和 --routes。");
        PlanPeriod period = scenario.period();
        List<List<Train>> trainsByDay = period.eachDay()
                .mapToObj(day -> scenario.trains().stream()
                        .filter(train -> scenario.service().runs(train, day))
                        .toList())
                .toList();
        Map<List<Object>, Optional<BlockDay>> days = new LinkedHashMap<>();
        List<Runnable> refusals = new ArrayList<>();
        read.days().forEach((date, trips) -> {
            int day = period.dayFor(date);
            List<Train> trains = trainsByDay.get(day);
            if (!choice.includes(date)
                    || trains.isEmpty()
                    || (trips.parts().isEmpty() && choice.dates().isEmpty())) {
                return;
            }
            Optional<BlockDay> blocks = days.computeIfAbsent(List.of(day, trips), unused -> {
                Map<Train, Train> inFeed = TrainMatch.some(scenario, trains, trips.trains());
                if (inFeed.size() == trains.size()) {
                    return Optional.of(new BlockDay(plan, period, day, trips, inFeed));
                }
                refusals.add(() -> TrainMatch.all(scenario, trains, trips.trains(), file, remedy));
                return Optional.empty();
            });
            blocks.ifPresentOrElse(found -> found.dates.add(date), () -> passedOver.add(date));
        });
        List<BlockDay> found = days.values().stream().flatMap(Optional::stream).toList();
        if (found.isEmpty() || !choice.dates().isEmpty()) {
            refusals.forEach(Runnable::run);
        }
        if (found.isEmpty()) {
            throw new BadInputException(
                    Place.of(file), "", Text.of("The roster has no trains on these dates.", "交路表在这些日期没有车次。"), remedy);
        }
        return found;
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
            Scenario scenario, List<BlockDay> days, BlockChanges changes, List<LocalDate> passedOver) {
        List<Text> notes = new ArrayList<>();
        for (BlockDay day : days) {
            Text dates = day.dates.size() == 1
                    ? Text.verbatim(day.dates.first().toString())
                    : Text.of(
                            "{0} dates ({1}) from {2} to {3}",
                            "{2} 至 {3} 间的 {0} 天（{1}）",
                            day.dates.size(),
                            Weekdays.names(day.dates.stream()
                                    .map(LocalDate::getDayOfWeek)
                                    .toList()),
                            day.dates.first(),
                            day.dates.last());
            notes.add(Text.of(
                    "{0}: {1} trips in {2} blocks.",
                    "{0}：{1} 个班次编为 {2} 个 block。",
                    dates,
                    day.segments.size(),
                    new HashSet<>(day.segments.values()).size()));
        }
        if (!passedOver.isEmpty()) {
            notes.add(Text.of(
                    "These dates lack some of the roster's trains, and keep their blocks: {0}.",
                    "以下日期缺少交路表中的部分车次，保留原有 block_id：{0}。", Text.some(passedOver)));
        }
        if (changes.copies() > 0) {
            notes.add(
                    days.size() == 1 && days.get(0).dates.size() == 1
                            ? Text.of(
                                    "{0} trips have a copy for this date, with a trip_id of its own, so that other dates stay as they were.",
                                    "为使其他日期保持原样，{0} 个班次另建了仅用于该日的副本，并使用新的 trip_id。", changes.copies())
                            : Text.of(
                                    "A trip has the same block on all its dates, so {0} copies of trips were made, each with a trip_id of its own.",
                                    "一个班次在各日期只能有同一个 block_id，因此另建了 {0} 个班次副本，并使用新的 trip_id。", changes.copies()));
        }
        if (changes.contradicted() > 0) {
            notes.add(Text.of(
                    "{0} rows of transfers.txt link trips that the roster gives to different units. They no longer hold on these dates.",
                    "transfers.txt 中有 {0} 行所衔接的班次在交路表中由不同车组担当，这些行在上述日期不再适用。", changes.contradicted()));
        }
        long unplanned = days.stream()
                .flatMap(day -> day.trips.runs().stream().filter(run -> !day.segments.containsKey(run)))
                .distinct()
                .count();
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
