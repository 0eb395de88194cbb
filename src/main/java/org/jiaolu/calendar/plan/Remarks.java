package org.jiaolu.calendar.plan;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jiaolu.model.Level2Package;
import org.jiaolu.model.Unit;
import org.jiaolu.model.Window;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;

/** What the planner has to say beside its calendar. */
final class Remarks {

    private Remarks() {}

    static List<Text> assumptions(RosterNetwork network, Fleet fleet, PackageStates packages) {
        if (fleet.isNumbered()) {
            return List.of(
                    network.maintained()
                            ? Text.of(
                                    "There was no units table, so the fleet was numbered and its starting states were made up and staggered.",
                                    "没有动车组表：动车组为自动编号，其初始状态为错开设置的假定值。")
                            : Text.of(
                                    "There was no units table, so the fleet was numbered and put where the roster needs it.",
                                    "没有动车组表：动车组为自动编号，并假定位于交路所需的位置。"));
        }
        List<Text> assumptions = new ArrayList<>();
        long unplaced = count(fleet, unit -> unit.place() == null);
        if (unplaced > 0) {
            assumptions.add(Text.of(
                    "Units without a place in the units table: {0}. Each was put where the roster needs it.",
                    "动车组表中有 {0} 组未填所在位置，假定其位于交路所需的位置。", unplaced));
        }
        long stateless =
                fleet.all().stream().filter(unit -> !packages.isGiven(unit)).count();
        if (stateless > 0 && network.maintained()) {
            assumptions.add(
                    network.scenario.calendarTables().packages().isEmpty()
                            ? Text.of(
                                    "Units without km since level 2 or its date: {0}. What is missing was made up and staggered.",
                                    "有 {0} 组缺少二级修后里程或上次二级修日期，所缺数据为错开设置的假定值。", stateless)
                            : Text.of(
                                    "Units without a row in unit_packages for each package: {0}. What is missing was made up and staggered.",
                                    "有 {0} 组未给出全部修程包的状态，所缺数据为错开设置的假定值。", stateless));
        }
        long unworn = count(fleet, unit -> unit.kmSinceLevel1() == null);
        if (unworn > 0 && network.maintained()) {
            assumptions.add(Text.of(
                    "Units without km since level 1: {0}. Each counts as inspected when its present rotation began.",
                    "有 {0} 组未填一级修后里程，按其当前交路开始前刚完成一级修计。", unworn));
        }
        return assumptions;
    }

    private static long count(Fleet fleet, Predicate<Unit> test) {
        return fleet.all().stream().map(FleetUnit::unit).filter(test).count();
    }

    /** @param unitPaths settled to the end */
    static List<Text> onDepots(RosterNetwork network, List<UnitPath> unitPaths) {
        List<Text> remarks = new ArrayList<>();
        List<String> bookedOut = network.depots().stream()
                .filter(DepotBookings::isBookedOut)
                .map(DepotBookings::name)
                .toList();
        if (!bookedOut.isEmpty()) {
            remarks.add(Text.of(
                    "Level 2 is booked out nearly every night at {0}. With a higher level2_per_night there, fewer units may do.",
                    "{0} 的二级修能力几乎每晚用满。提高其每晚二级修能力，所需动车组可能减少。", bookedOut));
        }
        for (UnitPath unitPath : unitPaths) {
            int away = unitPath.firstDayAway(unitPath.head.day, network.days);
            boolean standsWhenBack =
                    away >= 0 && unitPath.firstDayBack(away) < network.days && unitPath.head.next() == null;
            if (standsWhenBack
                    && unitPath.usage.hasRun()
                    && unitPath.home != null
                    && !unitPath.home.hasLevel1ToSpare(unitPath.firstDayBack(away))) {
                remarks.add(Text.of(
                        "{0} stays out of service after its absence: it needs a level 1, and the roster fills level1_per_night at {1}.",
                        "{0} 停用结束后仍未上线：该车需要一级修，而 {1} 的每晚一级修能力已被交路占满。", unitPath.name(), unitPath.home.name()));
            }
        }
        return remarks;
    }

    /** @param unitPaths with their forecasts past the last date */
    static List<Text> warnings(RosterNetwork network, List<UnitPath> unitPaths, boolean useAllUnits) {
        Set<Text> warnings = new LinkedHashSet<>();
        Set<String> strained = new LinkedHashSet<>();
        List<String> cornered = new ArrayList<>();
        Window window = network.scenario.window();
        for (UnitPath unitPath : unitPaths) {
            Optional<Level2Package> tooLong = unitPath.packages.stream()
                    .map(progress -> progress.job)
                    .filter(job -> job.workSeconds() > job.windowOr(window).length())
                    .findFirst();
            if (!network.maintained()) {
                break;
            } else if (tooLong.isPresent()) {
                warnings.add(neverDone(tooLong.get(), window));
            } else if (unitPath.home != null && !unitPath.home.doesLevel2() && FeasibilitySearch.inTrouble(unitPath)) {
                warnings.add(Text.of(
                        "{0} does no level 2: its level2_per_night is 0.",
                        "{0} 的每晚二级修能力为 0，不能进行二级修。", unitPath.home.name()));
            } else if (!unitPath.isMissing()
                    && FeasibilitySearch.fails(unitPath)
                    && unitPath.forecast.troubleWhenBooked() < Costs.LEFT_COUPLED) {
                cornered.add(unitPath.name());
            } else if (!unitPath.isMissing()
                    && FeasibilitySearch.inTrouble(unitPath)
                    && unitPath.forecast.troubleWhenBooked() < Costs.STANDING_OVERDUE) {
                strained.add(unitPath.type.isEmpty() ? unitPath.name() : unitPath.type);
            }
        }
        List<Text> all = new ArrayList<>(warnings);
        if (useAllUnits) {
            all.add(Text.of(
                    "All units were put into service on request, so fewer spares may do.",
                    "已按要求让全部动车组轮流上线，实际所需备用车可能更少。"));
        }
        if (!cornered.isEmpty()) {
            all.add(Text.of(
                    "With this fleet, the next period is likely to break a rule in its first days, for {0}. Add a unit and replan the last days of this one.",
                    "按现有动车组，下一期开始几天内以下动车组很可能违反规则：{0}。请增加动车组，并重新编制本期的最后几天。", Text.some(cornered)));
        }
        if (!strained.isEmpty()) {
            all.add(Text.of(
                    "In the {0} days after the last date, these may need a further spare: {1}.",
                    "计划结束后的 {0} 天内，以下车型或动车组可能还需增加备用车：{1}。", RosterNetwork.LOOK_AHEAD_DAYS, strained));
        }
        return all;
    }

    private static Text neverDone(Level2Package job, Window usual) {
        return job.isNamed()
                ? Text.of(
                        "{2} can never be done: it takes {0} minutes, and the window {1} is shorter.",
                        "{2} 无法进行：该修程包需要 {0} 分钟，而检修时段 {1} 不够长。",
                        Times.minutes(job.workSeconds()),
                        job.windowOr(usual),
                        job.name())
                : Text.of(
                        "Level 2 can never be done: level2_minutes is {0}, and the window {1} is shorter.",
                        "二级修无法进行：二级修时间为 {0} 分钟，而检修时段 {1} 不够长。", Times.minutes(job.workSeconds()), usual);
    }
}
