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

    @ParameterizedTest
    @ValueSource(strings = {"roster-1-en.xlsx", "roster-1-zh.xlsx", "roster-1-saved-by-libreoffice.xls"})
    void format1OpensWhole(String sample) throws URISyntaxException {
        StoredRoster roster =
                RosterReader.read(Path.of(getClass().getResource(sample).toURI()));
        assertThat(roster.scenario()).isEqualTo(SCENARIO);
        assertThat(roster.plan()).isEqualTo(PLAN);
    }
}
