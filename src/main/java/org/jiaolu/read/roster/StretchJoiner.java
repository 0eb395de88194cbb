package org.jiaolu.read.roster;

import static org.jiaolu.format.RosterForm.DAY;
import static org.jiaolu.format.RosterForm.INSPECTION;
import static org.jiaolu.format.RosterForm.NEXT;
import static org.jiaolu.format.RosterForm.TYPE;
import static org.jiaolu.format.RosterForm.WAIT;
import static org.jiaolu.format.RosterForm.WEEKDAY;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.read.roster.Stretch.Named;
import org.jiaolu.read.table.Findings;
import org.jiaolu.text.Nearest;
import org.jiaolu.text.Text;

/** Joins stretches into rotations: one that ends without an inspection runs on into the one that follows it. */
final class StretchJoiner {
    private static final int NAMES_SHOWN = 5;

    private final Scenario scenario;
    private final Findings findings;
    private final Map<String, Stretch> byId = new LinkedHashMap<>();
    private final Map<String, Stretch> before = new HashMap<>();
    private final Set<String> joined = new HashSet<>();

    StretchJoiner(Scenario scenario, List<Stretch> stretches, Findings findings) {
        this.scenario = scenario;
        this.findings = findings;
        stretches.forEach(stretch -> byId.put(stretch.id(), stretch));
    }

    Plan plan() {
        link();
        findings.throwIfFaulty();
        List<Rotation> rotations = new ArrayList<>();
        for (Stretch stretch : byId.values()) {
            Stretch previous = Objects.requireNonNull(before.get(stretch.id()));
            if (endsRotation(previous)) {
                rotations.add(rotation(previous, stretch));
            }
        }
        byId.values().forEach(this::checkInspected);
        findings.throwIfFaulty();
        return new Plan(rotations);
    }

    private void link() {
        Set<String> unclaimed = new LinkedHashSet<>(byId.keySet());
        byId.values().forEach(stretch -> unclaimed.remove(stretch.next()));
        List<String> free = unclaimed.stream().limit(NAMES_SHOWN).toList();
        Text remedy = Text.of("No rotation leads to {0} yet.", "尚无交路后接 {0}。", free);
        for (Stretch stretch : byId.values()) {
            Stretch rival = before.putIfAbsent(stretch.next(), stretch);
            if (!byId.containsKey(stretch.next())) {
                stretch.nextRow()
                        .fault(
                                NEXT,
                                Text.of("No rotation with trains has this name.", "没有这个交路，或该交路没有车次。"),
                                Nearest.hint(stretch.next(), free, remedy));
            } else if (rival != null) {
                stretch.nextRow()
                        .fault(
                                NEXT,
                                Text.of(
                                        "{0} and {1} both lead to {2}; each rotation must follow just one.",
                                        "{0} 和 {1} 都后接 {2}；每个交路只能有一个前序交路。", rival.id(), stretch.id(), stretch.next()),
                                remedy);
            }
        }
    }

    private boolean endsRotation(Stretch stretch) {
        return !scenario.plansMaintenance() || stretch.inspection() != null;
    }

    private Rotation rotation(Stretch previous, Stretch first) {
        List<Leg> legs = new ArrayList<>();
        int days = 0;
        Stretch last = first;
        while (true) {
            for (Leg leg : last.legs()) {
                legs.add(leg.onDay(leg.day() + days));
            }
            checkDays(last, days);
            joined.add(last.id());
            days += last.days();
            checkLength(last, days);
            if (endsRotation(last)) {
                break;
            }
            last = Objects.requireNonNull(byId.get(last.next()));
            checkType(first, last);
            checkWeekday(first, days, last);
        }
        Named from = first.leaves() != null ? first.leaves() : previous.inspection();
        Named to = last.inspection();
        return new Rotation(
                first.id(),
                last.next(),
                days,
                first.type(),
                from == null ? null : from.name(),
                to == null ? null : to.name(),
                legs,
                first.firstDay(),
                last.night() == null ? null : Integer.valueOf(days - last.days() + last.night()));
    }

    private static void checkDays(Stretch stretch, int daysBefore) {
        if (stretch.legs().stream().anyMatch(leg -> leg.day() + daysBefore < 1)) {
            stretch.lastRow()
                    .fault(
                            DAY,
                            Text.of("This puts a train before day 1 of its rotation.", "这使车次排到了交路第 1 天之前。"),
                            Text.of("Number the days in the order in which they are worked.", "请按担当顺序填写日次。"));
        }
    }

    private static void checkLength(Stretch stretch, int days) {
        if (Math.abs(days) > RotationsReader.MOST_DAYS) {
            stretch.nextRow()
                    .fault(
                            WAIT,
                            Text.of(
                                    "This makes a rotation of more than {0} days.",
                                    "这使交路超过 {0} 天。", RotationsReader.MOST_DAYS),
                            Text.of("Check its days.", "请检查日次和间隔天数。"));
        }
    }

    private static void checkType(Stretch first, Stretch later) {
        if (!Objects.equals(first.type(), later.type())) {
            later.firstRow()
                    .fault(
                            TYPE,
                            Text.of(
                                    "{0} runs on into {1} with no inspection, but their types differ.",
                                    "{0} 未经一级修即接续 {1}，但两者车型不同。", first.id(), later.id()),
                            Text.of("Give both one type.", "请改为同一车型。"));
        }
    }

    private void checkWeekday(Stretch first, int daysBefore, Stretch later) {
        int reached = scenario.period().wrap(first.firstDay() + daysBefore);
        if (reached != later.firstDay()) {
            later.firstRow()
                    .fault(
                            WEEKDAY,
                            Text.of(
                                    "{0} runs on into {1} with no inspection, and so {1} would begin on {2}.",
                                    "{0} 未经一级修即接续 {1}，因此 {1} 应从{2}开始。",
                                    first.id(),
                                    later.id(),
                                    PlanPeriod.dayName(reached)),
                            Text.of("Correct this weekday, or the days that lead to it.", "请改正此处的星期，或前序交路的间隔天数。"));
        }
    }

    /** Stretches that no rotation took in go round and round with no inspection; one fault speaks for them all. */
    private void checkInspected(Stretch stretch) {
        if (joined.contains(stretch.id())) {
            return;
        }
        Stretch member = stretch;
        while (joined.add(member.id())) {
            member = Objects.requireNonNull(byId.get(member.next()));
        }
        String station = stretch.legs().get(stretch.legs().size() - 1).to();
        List<String> near = scenario.depots().stream()
                .filter(depot -> depot.serves(station))
                .map(Depot::name)
                .toList();
        stretch.lastRow()
                .fault(
                        INSPECTION,
                        Text.of("The unit of {0} is never inspected.", "担当 {0} 的动车组始终没有安排一级修。", stretch.id()),
                        near.isEmpty()
                                ? Text.of(
                                        "Name a depot on a row that ends at one of its stations.", "请在终到站可入所的那一行填写动车所。")
                                : Text.of("Name a depot here: {0}.", "请在此填写动车所：{0}。", near));
    }
}
