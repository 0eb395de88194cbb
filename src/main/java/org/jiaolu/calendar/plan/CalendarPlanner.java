package org.jiaolu.calendar.plan;

import java.util.List;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.RosterInForce;
import org.jiaolu.calendar.work.DatedWork;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Unit;
import org.jspecify.annotations.Nullable;

/**
 * Plans a calendar of one roster in two steps. {@link DatedWork} derives the work of each date, once. {@link FleetSearch}
 * then puts numbered units on it, as often as a caller wishes to weigh the lesser aims differently.
 */
public final class CalendarPlanner {

    private final RosterInForce roster;
    private final CalendarRequest request;
    private final OldCalendar oldCalendar;
    private final DatedWork work;

    /**
     * Plans for the scenario's units, or for a numbered fleet if it has none.
     *
     * @param old a calendar whose entries on the requested dates are changed as little as can be; null for none
     */
    public CalendarPlanner(Scenario scenario, Plan plan, CalendarRequest request, @Nullable FleetCalendar old) {
        List<Unit> units = UnitFaults.checked(scenario, plan, scenario.units(), request.from());
        UnitFaults.checkPackages(scenario, request.from());
        this.request = request;
        roster = new RosterInForce(
                request.from(), new FirstReadings(scenario, request.from()).corrected(scenario, units), plan);
        oldCalendar = old == null ? OldCalendar.NONE : new OldCalendar(old, old.day(request.from()), request.days());
        work = new DatedWork(
                roster,
                request.days(),
                request.days() + RosterNetwork.LOOK_AHEAD_DAYS,
                roster.scenario().units(),
                oldCalendar.connections(),
                request.cancelled());
    }

    public Planned search(Emphasis emphasis) {
        return new FleetSearch(new RosterNetwork(roster, work, request.days(), emphasis), request, oldCalendar).run();
    }
}
