package org.jiaolu.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jiaolu.edit.Edits.kinds;
import static org.jiaolu.edit.Edits.leg;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Violation.Kind;
import org.junit.jupiter.api.Test;

class SuggestionsTest {
    @Test
    void everyOtherArrivalIsOfferedAndThoseThatBreakARuleComeLast() {
        Assessment plan = Edits.published();
        List<Preview> swaps = new Suggestions(plan).swaps(leg(plan, "D5441"));

        assertThat(swaps).hasSize(34);
        assertThat(swaps).extracting(preview -> !preview.broken().isEmpty()).isSorted();
        assertThat(swaps.stream()
                        .filter(preview -> preview.broken().isEmpty())
                        .map(Preview::difference)
                        .toList())
                .isNotEmpty()
                .isSorted();
        assertThat(swaps)
                .filteredOn(preview -> ((Swap) preview.edit()).second().equals(leg(plan, "D5439")))
                .singleElement()
                .satisfies(preview -> assertThat(kinds(preview.broken())).containsExactly(Kind.TURNAROUND));
    }

    @Test
    void aSwapThatMakesADaysWaitNeedlessIsOfferedWithoutIt() {
        Assessment plan = Edits.judged("""
                G1  A 08:00  B 10:00
                G2  B 10:05  A 12:00
                G3  A 07:00  B 09:00
                G4  B 11:00  A 13:00
                depot Home A
                """, "R1 G1 / G2\nR2 G3 G4");

        assertThat(new Suggestions(plan).swaps(leg(plan, "G1")))
                .extracting(Preview::units)
                .containsExactly(-1, 0);
    }

    @Test
    void segmentsAreOfferedWhereTheyBeginAndEndAlike() {
        Assessment plan = Edits.published();

        assertThat(new Suggestions(plan).segmentExchanges(leg(plan, "D5452"))).hasSize(4);
    }

    @Test
    void alongRandomEditsEveryPreviewEqualsTheWholeJudgement() {
        SplittableRandom random = new SplittableRandom(1);
        List<Assessment> plans = new ArrayList<>(Edits.randomPlans(300));
        plans.add(Edits.published());
        plans.addAll(Edits.operationsPlans(20));
        Edits.randomPlans(100).forEach(day -> plans.add(Edits.withChosenFormations(day)));
        Edits.randomPlans(25).forEach(day -> plans.add(Edits.asWeek(day)));
        Edits.randomPlans(10).forEach(day -> plans.add(Edits.asWeek(Edits.withChosenFormations(day))));
        Set<Kind> seen = EnumSet.noneOf(Kind.class);
        for (Assessment start : plans) {
            Assessment current = start;
            for (int step = 0; step < 10; step++) {
                List<LegRef> legs = Edits.legs(current.plan());
                LegRef selected = legs.get(random.nextInt(legs.size()));
                Suggestions suggestions = new Suggestions(current);
                List<Preview> previews = new ArrayList<>(suggestions.swaps(selected));
                previews.addAll(suggestions.segmentExchanges(selected));
                previews.addAll(suggestions.inspections(selected));
                previews.add(suggestions.preview(new SetWait(
                        selected,
                        random.nextInt(2) * current.scenario().period().days())));
                for (Preview preview : previews) {
                    assertSame(preview, Preview.of(Change.of(current, preview.edit())));
                    seen.addAll(kinds(preview.broken()));
                }
                current = Change.of(
                                current,
                                previews.get(random.nextInt(previews.size())).edit())
                        .after();
                assertThat(kinds(current.violations())).doesNotContain(Kind.COVERAGE, Kind.NEXT_WEEKDAY);
            }
        }
        assertThat(EnumSet.complementOf(EnumSet.copyOf(seen)))
                .isSubsetOf(Kind.COVERAGE, Kind.NEXT_DEPOT, Kind.EMPTY_RUN, Kind.NEXT_WEEKDAY, Kind.SEATS, Kind.CARS);
    }

    private static void assertSame(Preview quick, Preview whole) {
        assertThat(quick.difference()).isEqualTo(whole.difference());
        assertThat(quick.figures()).isEqualTo(whole.figures());
        assertThat(quick.units()).isEqualTo(whole.units());
        assertThat(quick.broken()).containsExactlyInAnyOrderElementsOf(whole.broken());
        assertThat(quick.mended()).containsExactlyInAnyOrderElementsOf(whole.mended());
        assertThat(quick.rotationsBefore()).isEqualTo(whole.rotationsBefore());
        assertThat(quick.rotationsAfter()).isEqualTo(whole.rotationsAfter());
    }
}
