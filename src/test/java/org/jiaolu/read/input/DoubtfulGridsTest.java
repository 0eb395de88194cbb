package org.jiaolu.read.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jiaolu.read.input.Inputs.fault;
import static org.jiaolu.read.input.Inputs.read;
import static org.jiaolu.read.input.Inputs.trains;
import static org.jiaolu.read.input.Inputs.warnings;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up grids with a row that is no station, or with times in an unusual form. */
class DoubtfulGridsTest {
    private static final String GRID = "车次,G1,G3\n云岭,6:00,7:00\n青川,6:30,7:30\n海州,7:10,8:10\n";

    @ParameterizedTest
    @ValueSource(strings = {"返程", "折返", "回程发车", "Return"})
    void theTimeOfTheWayBackIsNoStation(String label) {
        Reading reading = read(GRID + label + ",8:35,9:35");
        assertThat(trains(reading)).containsExactly("G1 云岭 06:00 海州 07:10", "G3 云岭 07:00 海州 08:10");
        assertThat(reading.account().toString()).contains(label);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                GRID + "再开,8:35,8:35",
                GRID + "再开,7:35,11:05",
                "车次,G1,G3\n再开,3:10,6:40\n云岭,6:00,7:00\n青川,6:30,7:30\n海州,7:10,8:10",
                "车次,云岭,青川,海州,再开\nG1,6:00,6:30,7:10,8:35\nG3,7:00,7:30,8:10,8:40",
                "车次,,G1,G3\n云岭,发,6:00,7:00\n青川,到,6:30,7:30\n,发,6:32,7:32\n海州,到,7:10,8:10\n再开,,8:35,9:35"
            })
    void timesThatDoNotFitTheRunsAreQueriedWhateverTheirLabel(String grid) {
        assertThat(warnings(read(grid))).contains("再开", "may be none", "\"note\"");

        Reading mended = read(grid.replace("再开", "note"));
        assertThat(trains(mended)).containsExactly("G1 云岭 06:00 海州 07:10", "G3 云岭 07:00 海州 08:10");
        assertThat(warnings(mended)).isEmpty();
    }

    @Test
    void aLongLastSectionAndASlowTrainAreNoCauseForDoubt() {
        assertThat(warnings(read(GRID + "北原,10:35,11:40"))).isEmpty();
        assertThat(warnings(read("车次,G1,K3\n云岭,6:00,7:00\n青川,6:30,8:10\n海州,7:10,9:50")))
                .isEmpty();
    }

    @Test
    void sixDigitsAreHoursMinutesAndSeconds() {
        assertThat(trains("车次,G1,G3\n云岭,130340,090340\n青川,133000,093000\n海州,141030,101030"))
                .containsExactlyInAnyOrder("G1 云岭 13:03:40 海州 14:10:30", "G3 云岭 09:03:40 海州 10:10:30");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "车次,G1,G3\n云岭,6:20(3),7:20(2)\n海州,7:10(4),8:10(5)",
                "车次,云岭,海州\nG1,6:20(3),7:10(4)\nG3,7:20(2),8:10(5)",
                "车次,G1,G3\n云岭,6:20★,7:20★\n海州,7:10★,8:10★"
            })
    void aGridOfUnreadableTimesIsRefusedAtItsFirst(String grid) {
        assertThat(fault(grid)).contains("cell B2", "grid", "06:20").doesNotContain("--columns");
    }
}
