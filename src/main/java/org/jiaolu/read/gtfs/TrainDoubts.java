package org.jiaolu.read.gtfs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jiaolu.model.Train;
import org.jiaolu.read.table.Findings;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;

/** Warns of the trains of the chosen dates that can hardly be meant as the feed gives them. */
final class TrainDoubts {
    private static final double FASTEST_KMH = 500;

    private TrainDoubts() {}

    static void raise(FeedDays feed, Findings findings) {
        feed.planned()
                .forEach(day -> day.parts()
                        .forEach((train, parts) ->
                                warnOfSpeed(train, parts.start().run().trip(), findings)));
        feed.days().keySet().stream()
                .filter(date -> feed.trips.choice.includes(date) || feed.trips.choice.includes(date.plusDays(1)))
                .filter(date -> date.isBefore(feed.days().lastKey()))
                .map(date -> List.copyOf(
                        feed.days().subMap(date, true, date.plusDays(1), true).values()))
                .distinct()
                .forEach(night -> warnOfRepeats(night.get(0), night.get(1), findings));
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

    /** Some feeds give a train of the small hours both to the day before, as 24:30, and to its own, as 00:30. */
    private static void warnOfRepeats(ServiceDay day, ServiceDay next, Findings findings) {
        Map<List<Object>, Trip> late = new HashMap<>();
        day.parts().forEach((train, parts) -> {
            if (train.departure() >= Times.DAY) {
                late.put(
                        List.of(train.from(), train.to(), train.departure() - Times.DAY),
                        parts.start().run().trip());
            }
        });
        next.parts().forEach((train, parts) -> {
            Trip trip = parts.start().run().trip();
            Trip same = late.get(List.of(train.from(), train.to(), train.departure()));
            if (same != null && (same.shortName.equals(trip.shortName) || same.route.equals(trip.route))) {
                findings.warn(new Fault(
                        trip.place,
                        trip.id,
                        Text.of(
                                "This trip leaves {0} at {1}, and trip {2} of the day before at {3}, which is the same moment. Each is given a unit.",
                                "该班次 {1} 由 {0} 始发，前一日的班次 {2} 于 {3} 始发，实为同一时刻，现分别安排车组。",
                                train.from(),
                                Times.clock(train.departure()),
                                same.id,
                                Times.clock(train.departure() + Times.DAY)),
                        Text.of("If they are one train listed twice, remove one.", "如为同一车次重复列出，请删去一个。")));
            }
        });
    }
}
