package org.jiaolu.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jiaolu.edit.Edits.judged;
import static org.jiaolu.edit.Edits.kinds;
import static org.jiaolu.edit.Edits.leg;
import static org.jiaolu.edit.Edits.lines;

import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Violation.Kind;
import org.jiaolu.model.Link;
import org.jiaolu.testing.Scenarios;
import org.jiaolu.text.BadInputException;
import org.junit.jupiter.api.Test;

class EditTest {
    private static final String SHUTTLES = """
            G1  A 08:00  B 09:00
            G2  B 10:00  A 11:00
            G3  A 08:30  B 09:30
            G4  B 12:00  A 13:00
            depot Home  A
            depot Spare A
            """;

    private final Assessment twoDays = judged(SHUTTLES, "R1 G1 G2 / G3 G4");

    @Test
    void twoSegmentsChangePlaces() {
        Assessment before = Edits.published();
        Edit exchange = new SegmentExchange(leg(before, "D5414"), leg(before, "D5460"));
        Change change = Change.of(before, exchange);

        assertThat(lines(change.after().plan()))
                .startsWith(
                        "R1>R1 D5460 D5459 D5406 D5415 D5426 D5435 D5446 / D5409 D5420 D5429 D5440 D5449",
                        "R2>R2 D5452 D5451 D5414 D5423 D5434 D5443 D5450 / D5405 D5416 D5425 D5436 D5445");
        assertThat(Change.of(change.after(), exchange).after().plan()).isEqualTo(before.plan());
    }

    @Test
    void anInspectionThatIsAddedCanBeRemoved() {
        Change added = Change.of(twoDays, new AddInspection(leg(twoDays, "G2"), null));

        assertThat(lines(added.after().plan())).containsExactly("R1>R2 G1 G2", "R2>R1 G3 G4");
        assertThat(added.after().compliant()).isTrue();
        assertThat(added.difference().inspections()).isEqualTo(1);
        assertThat(Change.of(added.after(), new RemoveInspection("R1")).after().plan())
                .isEqualTo(twoDays.plan());
    }

    @Test
    void anInspectionMovesAndKeepsTheId() {
        Change moved = Change.of(twoDays, new MoveInspection("R1", leg(twoDays, "G2"), null));

        assertThat(lines(moved.after().plan())).containsExactly("R1>R1 G3 G4 / G1 G2");
        assertThat(moved.after().compliant()).isTrue();
    }

    @Test
    void anInspectionChangesItsDepotAtBothEnds() {
        Assessment after = Change.of(twoDays, new AddInspection(leg(twoDays, "G4"), "Spare"))
                .after();

        assertThat(after.inspectionsByDepot()).containsOnlyKeys("Spare");
        assertThat(after.compliant()).isTrue();
    }

    @Test
    void editsThatMakeNoSenseAreRefused() {
        assertThatThrownBy(() -> Change.of(twoDays, new RemoveInspection("R1")))
                .hasMessageContaining("only inspection");
        assertThatThrownBy(() -> Change.of(twoDays, new AddInspection(leg(twoDays, "G1"), null)))
                .hasMessageContaining("B has no access to a depot");
        assertThatThrownBy(() -> Change.of(twoDays, new AddInspection(leg(twoDays, "G2"), "Hone")))
                .hasMessageContaining("Did you mean Home?");
        assertThatThrownBy(() -> Change.of(twoDays, new SetWait(new LegRef("R9", 0), 1)))
                .isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> Change.of(twoDays, new SetWait(new LegRef("R1", 4), 1)))
                .isInstanceOf(BadInputException.class);
    }

    @Test
    void aDaysWaitMendsAShortTurnForOneUnit() {
        Assessment before = judged("G1 A 08:00 B 09:00\nG2 B 09:05 A 11:00", "R1 G1 G2");
        Change waited = Change.of(before, new SetWait(leg(before, "G1"), 1));

        assertThat(kinds(waited.mended())).containsExactly(Kind.TURNAROUND);
        assertThat(waited.after().figures().units()).isEqualTo(2);
        assertThat(Change.of(waited.after(), new SetWait(leg(before, "G1"), 0))
                        .after()
                        .plan())
                .isEqualTo(before.plan());
    }

    @Test
    void aPinHoldsAgainstASwapAndGivesWayToAnotherPin() {
        Assessment free = judged(SHUTTLES, "R1 G1 G2\nR2 G3 G4");
        Assessment pinned = Change.of(
                        free, SetLink.after(free.scenario(), free.plan(), leg(free, "G1"), Link.Kind.REQUIRED))
                .after();
        Change swapped = Edits.swap(pinned, "G1", "G3");
        assertThat(kinds(swapped.broken())).containsExactly(Kind.REQUIRED_LINK);

        SetLink pin = SetLink.after(free.scenario(), swapped.after().plan(), leg(free, "G1"), Link.Kind.REQUIRED);
        Assessment repinned = Change.of(swapped.after(), pin).after();
        assertThat(repinned.scenario().links())
                .extracting(Link::next)
                .containsExactly(Scenarios.train(free.scenario(), "G4"));

        Assessment forbidden = Change.of(repinned, new SetLink(pin.train(), pin.next(), Link.Kind.FORBIDDEN))
                .after();
        assertThat(kinds(forbidden.violations())).containsExactly(Kind.FORBIDDEN_LINK);
        assertThat(new SetLink(pin.train(), pin.next(), null).apply(forbidden.scenario()))
                .isEqualTo(free.scenario());
    }
}
