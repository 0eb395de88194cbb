package org.jiaolu.read.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jiaolu.read.input.Inputs.read;

import java.time.LocalDate;
import org.jiaolu.assess.Unchecked;
import org.jiaolu.model.Omission;
import org.junit.jupiter.api.Test;

/** Every way of leaving trains out reaches the verdict. */
class OmissionRowsTest {
    private static final String HEAD = "train,from,to,departure,arrival";
    private static final String LIST = HEAD + "\nG1,A,B,08:00,09:00\nG2,B,A,10:00,11:00\n";

    private static void assertLeftOut(Reading reading, String... names) {
        assertThat(reading.scenario().omissions()).map(Omission::name).containsExactly(names);
        assertThat(Unchecked.of(reading.scenario())).map(Unchecked::kind).contains(Unchecked.Kind.TRAINS_LEFT_OUT);
    }

    @Test
    void aSheetThatAnotherPutsAside() {
        assertLeftOut(read("== timetable\n" + LIST + "== extra\n" + LIST + "G3,A,B,12:00,13:00"), "G3");
    }

    @Test
    void aSheetOfNoKnownShape() {
        assertLeftOut(read(LIST + "== extra\n车次,G3,G5\nA,6:20(3),7:20(2)\nB,7:10(4),8:10(5)"), "extra");
    }

    @Test
    void trainsUnderNoHeader() {
        assertLeftOut(
                read(HEAD + "\nG1,A,B,08:00,09:00\n,,,,,,,G3,A,B,12:00,13:00\n,,,,,,,G5,A,B,14:00,15:00"), "G3", "G5");
    }

    @Test
    void aFaultyTrainOfAnotherDate() {
        String list = HEAD + ",days\nG1,A,B,08:00,09:00,daily\nG3,A,B,noon,13:00,Sat";
        assertLeftOut(read(list, ReadOptions.DEFAULTS.withDate(LocalDate.of(2024, 7, 2))), "G3");
    }

    @Test
    void aCancelledTrainOrACopyIsNotMissed() {
        assertThat(read(HEAD + ",days\nG1,A,B,08:00,09:00,daily\nG3,A,B,12:00,13:00,cancelled")
                        .scenario()
                        .omissions())
                .isEmpty();
        assertThat(read("== timetable\n" + LIST + "== copy\n" + LIST).scenario().omissions())
                .isEmpty();
    }
}
