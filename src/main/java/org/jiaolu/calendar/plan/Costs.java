package org.jiaolu.calendar.plan;

/** The weights that all searches share; see also {@link Emphasis}. A whole level-2 interval thrown away costs 1000. */
final class Costs {

    /** Any broken rule within the calendar's dates. */
    static final double BROKEN = 1e9;

    /** The least that a broken rule within the calendar's dates costs. */
    static final double LEFT_COUPLED = 0.8 * BROKEN;

    /** A segment on a unit that does not exist. */
    static final double LEFT_OVER = 1e7;

    /**
     * A rule that the next period could not keep: one broken on its first date, or before a unit that is out by then is
     * back at a depot. It is worth a spare, but not a segment left over in this period.
     */
    static final double NEXT_MUST_FAIL = 0.9 * LEFT_OVER;

    /** A spare that runs empty to its first task, which needs a path that the timetable does not have. */
    static final double EMPTY_RUN = 3e6;
    /** A unit that goes out of service away from any depot. */
    static final double STRANDED = 1e6;

    /** Level 2 falls due while a unit stands. It breaks no rule, but the unit is not ready when it is wanted. */
    static final double STANDING_OVERDUE = 3e5;

    /** In replanning, a segment that gets another unit than it had. */
    static final double REPLANNED_DUTY = 1e5;

    /** In replanning, a level 2 that is added or dropped. */
    static final double REPLANNED_LEVEL2 = 3e4;

    /** A change of duty that leaves a required link open, or keeps a unit longer on a station's limited tracks. */
    static final double UNWELCOME = 1e4;

    /** A rule that would be broken after the last date. */
    static final double BROKEN_LATER = 5e3;

    /** A made-up starting state that has to be made fresher, for a whole interval. */
    static final double RESTAGGERED = 2e3;

    /** An inspection on the first date before that date's duty: work that belongs to the night before the calendar. */
    static final double BEFORE_FIRST_DUTY = 3e3;

    static final double THROWN_AWAY = 1e3;

    /** For the km left, also where the days have run out. */
    static final double KM_THROWN_AWAY = 100;

    /** What a package earns by being done in the visit of another. It may then come an eighth of its interval early. */
    static final double VISIT_SAVED = 125;

    static final double CHANGE_AWAY_FROM_DEPOT = 300;
    static final double CHANGE_WITHIN_ROTATION = 40;

    /** On top of the change: a unit that stays on a one-day rotation can skip level 1 more often. */
    static final double CHANGE_FROM_FIXED_MODE = 6;

    private static final double AVOIDABLE = 100;

    /** The days after the last date in which a unit may still be out on a rotation that it began in time. */
    private static final int DAYS_OUT = 4;

    private Costs() {}

    /**
     * The cost of breaking a rule that the roster's own paths keep: a stay too short, a level-1 limit, room for level 1.
     * It is never worth it to get round a level 2 or an absence, for which a spare can always step in.
     */
    static double brokenByChange(int day, int days) {
        return day < days ? AVOIDABLE * BROKEN : 4 * (day < days + DAYS_OUT ? NEXT_MUST_FAIL : BROKEN_LATER);
    }

    /**
     * The cost of going on coupled when a partner has left. It is less than that of another broken rule, so that one unit
     * of a pair can be relieved first, and the other after it.
     */
    static double leftCoupled(int day, int days) {
        return day < days ? LEFT_COUPLED : brokenByChange(day, days);
    }

    /** The cost of a rule broken on this day. */
    static double broken(int day, int days) {
        return day < days ? BROKEN : day == days ? NEXT_MUST_FAIL : BROKEN_LATER;
    }
}
