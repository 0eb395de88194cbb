package org.jiaolu.read.gtfs;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.function.Predicate;
import org.jiaolu.model.Link;
import org.jiaolu.read.table.Findings;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;

/**
 * Gathers the links of all dates. A link binds whenever both its trains run, so one that the feed makes on some of those
 * dates only is dropped. The planned dates decide, and the others only for trains that do not meet on them.
 */
final class FeedLinks {
    /** A date and the next, into which a train may run on. */
    private record Night(ServiceDay day, ServiceDay next, boolean planned) {
        boolean hasBoth(Link link) {
            return day.parts().containsKey(link.train())
                    && (link.daysToFirstDeparture() > 0 ? next : day).parts().containsKey(link.next());
        }
    }

    private FeedLinks() {}

    static List<Link> of(
            NavigableMap<LocalDate, ServiceDay> days,
            List<LinkedTrips> declared,
            Predicate<LocalDate> planned,
            Place place,
            Findings findings) {
        List<LinkedTrips> overnight =
                declared.stream().filter(LinkedTrips::isOvernight).toList();
        Map<Night, Set<Link>> made = new LinkedHashMap<>();
        days.forEach((date, day) -> made.computeIfAbsent(
                new Night(
                        day, overnight.isEmpty() ? day : days.getOrDefault(date.plusDays(1), day), planned.test(date)),
                night -> {
                    Set<Link> links = new LinkedHashSet<>(day.links());
                    for (LinkedTrips linked : overnight) {
                        day.linkInto(night.next(), linked).ifPresent(links::add);
                    }
                    return links;
                }));
        List<Link> kept = new ArrayList<>();
        List<String> dropped = new ArrayList<>();
        List<String> ofOtherDates = new ArrayList<>();
        for (Link link : made.values().stream().flatMap(Set::stream).distinct().toList()) {
            List<Night> both =
                    made.keySet().stream().filter(night -> night.hasBoth(link)).toList();
            List<Night> deciding = both.stream().anyMatch(Night::planned)
                    ? both.stream().filter(Night::planned).toList()
                    : both;
            List<Night> linked = deciding.stream()
                    .filter(night -> made.getOrDefault(night, Set.of()).contains(link))
                    .toList();
            if (linked.size() == deciding.size()) {
                kept.add(link);
            } else {
                (linked.stream().anyMatch(Night::planned) ? dropped : ofOtherDates)
                        .add(link.train().number() + "-" + link.next().number());
            }
        }
        warn(
                dropped,
                "The feed links these trains on only some of the days on which both run, so they are planned apart: {0}.",
                "以下车次只在两者均开行的部分日期相互接续，因此未指定接续：{0}。",
                place,
                findings);
        warn(
                ofOtherDates,
                "The feed links these trains only on some dates that are not planned, so a calendar will not keep them together: {0}.",
                "以下车次只在编制范围以外的部分日期相互接续，运用计划中不会保持其接续：{0}。",
                place,
                findings);
        return kept;
    }

    private static void warn(List<String> pairs, String en, String zh, Place place, Findings findings) {
        if (!pairs.isEmpty()) {
            findings.warn(new Fault(
                    place,
                    "",
                    Text.of(en, zh, Text.some(pairs.stream().distinct().toList())),
                    Text.of("To bind them on every day, add them to a links table.", "如需每天都接续，请填入“指定接续”表。")));
        }
    }
}
