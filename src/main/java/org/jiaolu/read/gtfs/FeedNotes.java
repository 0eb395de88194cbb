package org.jiaolu.read.gtfs;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jiaolu.model.Link;
import org.jiaolu.model.Train;
import org.jiaolu.read.table.Question;
import org.jiaolu.text.Text;

/** Says how a feed was read. */
final class FeedNotes {
    private FeedNotes() {}

    static List<Text> of(FeedDays feed, List<ServiceDay> planned, List<Link> links) {
        List<TripRun> runs =
                planned.stream().flatMap(day -> day.runs().stream()).distinct().toList();
        List<TripSections> parts = planned.stream()
                .flatMap(day -> day.parts().values().stream())
                .distinct()
                .toList();
        List<Train> trains = planned.stream()
                .flatMap(day -> day.trains().stream())
                .distinct()
                .toList();
        long routes = runs.stream().map(run -> run.trip().route.id()).distinct().count();
        FeedChoice choice = feed.trips.choice;
        List<Text> notes = new ArrayList<>();
        // "GTFS feed, DATE" marks a roster of the first release, which read that date alone.
        notes.add(Text.of(
                "GTFS feed for {0}: {1} trips on {2} of its {3} routes.",
                "GTFS 数据，{0}：{3} 条线路中的 {2} 条，共 {1} 个班次。",
                when(choice.dates()),
                runs.size(),
                routes,
                feed.trips.routes.size()));
        List<String> modesLeftOut = feed.trips.routes.values().stream()
                .filter(route -> !route.wanted())
                .map(route -> route.mode().word())
                .distinct()
                .toList();
        if (!modesLeftOut.isEmpty()) {
            notes.add(Text.of(
                    "Other routes ({0}) were left out; --routes chooses.",
                    "其余线路（{0}）未读取；可用 --routes 选择。", modesLeftOut));
        }
        if (feed.trips.replacements() > 0) {
            notes.add(Text.of(
                    "{0} trips of these routes are buses or the like by their trip_route_type, and were left out.",
                    "这些线路中有 {0} 个班次按其 trip_route_type 属于汽车接驳等，未予读取。", feed.trips.replacements()));
        }
        long repeated = runs.stream().filter(TripRun::repeated).count();
        if (repeated > 0) {
            notes.add(Text.of("{0} trips come from frequencies.txt.", "{0} 个班次由 frequencies.txt 的行车间隔展开。", repeated));
        }
        List<TripSections> through =
                parts.stream().filter(train -> train.sections().size() > 1).toList();
        if (!through.isEmpty()) {
            notes.add(Text.of(
                    "{0} trips are joined into {1} through trains, which leaves {2} trains.",
                    "{0} 个班次合并为 {1} 个直通车次，合并后共 {2} 个车次。",
                    through.stream().mapToInt(train -> train.sections().size()).sum(),
                    through.size(),
                    parts.size()));
        }
        if (!links.isEmpty()) {
            notes.add(Text.of(
                    "Where the feed has one vehicle go on to another train, the two are linked: {0}.",
                    "数据表明由同一车底继续担当的车次已指定接续：{0}。",
                    Text.some(links.stream()
                            .map(link ->
                                    link.train().number() + "-" + link.next().number())
                            .distinct()
                            .toList())));
        }
        List<String> coupled = trains.stream()
                .filter(train -> train.units() > 1)
                .map(Train::number)
                .distinct()
                .toList();
        if (!coupled.isEmpty()) {
            notes.add(Text.of(
                    "Trains that divide or join have a unit for each portion: {0}.",
                    "途中分解或合并的车次按每部分一组计：{0}。", Text.some(coupled)));
        }
        List<String> types = trains.stream()
                .flatMap(train -> train.types().stream())
                .distinct()
                .toList();
        if (!types.isEmpty()) {
            notes.add(
                    choice.ownRoutes()
                            ? Text.of(
                                    "Each route is a type of its own, shared where trains run through: {0}.",
                                    "每条线路各为一种车型，有直通车次的线路共用一种：{0}。", types)
                            : Text.of("Each mode is a type of its own: {0}.", "每种制式各为一种车型：{0}。", types));
        }
        if (!choice.ownRoutes() && routes > Math.max(1, types.size())) {
            notes.add(Text.of(
                    "Units may change from one route to another; {0} keeps each on its own.",
                    "车组可在不同线路间套跑；如需各线路固定用车，请加上 {0}。", Question.ROUTES.option("own")));
        }
        notes.add(feed.distances.account(runs));
        return notes;
    }

    private static Text when(List<LocalDate> dates) {
        if (dates.isEmpty()) {
            return Text.of("its usual week", "通常的一周");
        }
        return dates.size() == 1
                ? Text.verbatim(dates.get(0).toString())
                : Text.of("the week from {0}", "{0} 起的一周", dates.get(0));
    }

    static Text dates(LocalDate first, LocalDate last, List<LocalDate> unusual) {
        return Text.of(
                "The trains of each date from {0} to {1} are kept for a calendar{2}.",
                "已保留 {0} 至 {1} 每天开行的车次，供运用计划使用{2}。",
                first,
                last,
                unusual.isEmpty()
                        ? Text.EMPTY
                        : Text.of("; extra or cancelled trains on {0}", "；以下日期有加开或停运：{0}", Text.some(unusual)));
    }
}
