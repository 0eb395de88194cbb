package org.jiaolu.read.roster;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URISyntaxException;
import java.nio.file.Path;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Scenario;
import org.jiaolu.testing.Plans;
import org.jiaolu.testing.Scenarios;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rosters that planners have stored must open for ever. The samples are made up, and are never to be written again. */
class RosterFormatTest {
    static final Scenario SCENARIO = Scenarios.of("""
            G1        上海 08:00    南京 10:00  km=301 type=X units=2
            G2        南京 11:00    上海 13:00  type=X|Y
            D3357/60  南京 22:30    上海 24:40  km=301.5
            C1        上海 06:00:30 苏州 06:40
            C1        苏州 18:00    上海 18:40
            station 上海 km_post=0 min_turnaround=20 overnight_units=2 aliases=Shanghai
            station 苏州 km_post=84
            station 南京 km_post=301
            depot 上海所 上海 access_minutes=10 types=X|Y level1_per_night=3 level2_per_night=1
            depot 南京所 南京|苏州
            type X fleet=4 level1_km=5000
            type Y
            empty 上海 南京 minutes=110 km=301
            empty 南京 上海 minutes=110 km=301
            forbidden G2 G1
            rule coupling_minutes=25 maintenance_window=19:00-07:00 home_depot=no
            """);
    static final Plan PLAN = Plans.of(SCENARIO, """
            R1 G1 G2 上海>南京@23:30-25:20    next=R2 days=1 to=南京所
            R2 南京>上海@05:00-06:50:30 G1 / / D3357/60   next=R1 days=4 from=南京所
            R3 C1@06:00:30                   next=R4 days=0 type=Y to=南京所
            R4 C1@18:00                      next=R3 type=Y
            """);

    static final Scenario WEEK = Scenarios.of("""
            G1 上海 08:00 南京 10:00 km=301 units=1-2 seats=700 to_side=东
            G2 南京 11:00 上海 13:00 km=301 days=Mon|Tue|Wed|Thu|Fri min_turnaround=25
            G4 南京 23:30 上海 25:30 km=301 days=Sat|Sun from_side=西
            depot 上海所 上海 level1_per_night=2
            type X seats=600 cars=8 couples_with=Y
            type Y seats=400 cars=6
            turn station=南京 movement=run_on minutes=6
            rule preferred_turnaround=20 maintenance_window=19:00-07:00
            """);
    static final Plan WEEK_PLAN = Plans.of(WEEK, """
            R1 G1 G2 / G1 G2   weekday=Thu next=R2
            R2 G1 G4           weekday=Sat days=5 night=3 next=R1
            R3 G1 / / 南京>上海@05:00-07:00   weekday=Sun days=14 night=12 type=Y
            """);

    @ParameterizedTest
    @ValueSource(strings = {"roster-2-en.xlsx", "roster-2-zh.xlsx"})
    void format2OpensWhole(String sample) throws URISyntaxException {
        StoredRoster roster =
                RosterReader.read(Path.of(getClass().getResource(sample).toURI()));
        assertThat(roster.scenario()).isEqualTo(WEEK);
        assertThat(roster.plan()).isEqualTo(WEEK_PLAN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"roster-1-en.xlsx", "roster-1-zh.xlsx", "roster-1-saved-by-libreoffice.xls"})
    void format1OpensWhole(String sample) throws URISyntaxException {
        StoredRoster roster =
                RosterReader.read(Path.of(getClass().getResource(sample).toURI()));
        assertThat(roster.scenario()).isEqualTo(SCENARIO);
        assertThat(roster.plan()).isEqualTo(PLAN);
    }
}
