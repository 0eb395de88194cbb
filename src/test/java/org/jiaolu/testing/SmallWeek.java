package org.jiaolu.testing;

import org.jiaolu.model.Plan;
import org.jiaolu.model.Scenario;

/** A made-up week for one unit and a spare pair of trains on Friday, with a compliant plan. */
public final class SmallWeek {
    public static final Scenario SCENARIO = Scenarios.of("""
            G1 A 08:00 B 09:00 km=100
            G2 B 10:00 A 11:00 km=100
            F1 A 08:30 B 09:30 km=100 days=Fri
            S1 A 12:00 B 13:00 km=100 days=Sat|Sun
            S2 B 14:00 A 15:00 km=100 days=Sat|Sun
            depot Home A level1_per_night=2
            rule preferred_turnaround=45 maintenance_window=20:00-06:00
            """);

    public static final Plan PLAN = Plans.of(SCENARIO, """
            R1 G1 G2 / G1 G2              weekday=Mon next=R2
            R2 G1 G2 / G1 G2              weekday=Wed next=R3
            R3 G1 G2 / G1 G2 S1 S2        weekday=Fri next=R4
            R4 G1 G2 S1 S2                weekday=Sun next=R1
            R5 F1 B>A@10:00-11:00         weekday=Fri days=7 night=3
            """);

    private SmallWeek() {}
}
