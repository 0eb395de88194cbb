package org.jiaolu.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jiaolu.assess.Judge;
import org.jiaolu.assess.Violation;
import org.jiaolu.format.Tables;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.read.input.ReadOptions;
import org.jiaolu.read.table.Book;
import org.jiaolu.read.table.CellEdit;
import org.jiaolu.read.table.Sheet;
import org.jiaolu.report.RosterReport;
import org.jiaolu.testing.Plans;
import org.jiaolu.testing.Scenarios;
import org.jiaolu.testing.ShanghaiNanjing;
import org.jiaolu.testing.SmallWeek;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Language;
import org.jiaolu.text.Nearest;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import org.jiaolu.write.input.InputTable;
import org.jiaolu.write.roster.RosterWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputTablesTest {
    private static final Scenario SCENARIO = Scenarios.of("""
            G1 Aston 08:00 Bury 09:00 km=200
            G2 Bury 10:00 Aston 11:00 km=200
            G3 Aston 12:00 Bury 13:00 km=200
            G4 Bury 14:00 Aston 15:00 km=200
            required G1 G2
            required G3 G4
            rule min_turnaround=20 level1_km=3000
            """);
    private static final Plan PLAN = Plans.of(SCENARIO, "R1 G1 G2 G3 G4");

    @TempDir
    Path folder;

    private static CellEdit cells(String sheet, int row, int column, String... values) {
        return new CellEdit(new Place("", sheet, row, column), List.of(List.of(values)));
    }

    private static CellEdit without(int row) {
        return new CellEdit(new Place("", "timetable", row, 1), List.of(Collections.nCopies(15, "")));
    }

    private static Opened edited(Scenario scenario, Plan plan, CellEdit... edits) {
        return new InputTables(scenario).revised(plan, List.of(), ReadOptions.DEFAULTS.withEdits(List.of(edits)));
    }

    private Opened with(String name, String content) throws IOException {
        Path file = Files.writeString(folder.resolve(name), content);
        return new InputTables(SCENARIO).revised(PLAN, List.of(file), ReadOptions.DEFAULTS);
    }

    private static List<Violation.Kind> broken(Opened opened) {
        return opened.judged().violations().stream().map(Violation::kind).toList();
    }

    @Test
    void everyTableIsOfferedAndReadsBackAsItWas() {
        assertThat(new InputTables(SCENARIO).tables())
                .extracting(InputTable::form)
                .isEqualTo(Tables.ALL);
        for (Scenario scenario : List.of(SCENARIO, ShanghaiNanjing.scenario(), SmallWeek.SCENARIO)) {
            assertThat(edited(scenario, null).scenario()).isEqualTo(scenario);
        }
    }

    @Test
    void aRetimedTrainKeepsItsPlaceAndItsPin() {
        Opened after = edited(SCENARIO, PLAN, cells("timetable", 3, 4, "9:10"));
        assertThat(after.scenario().links()).hasSize(2);
        assertThat(after.judged().violations())
                .singleElement()
                .satisfies(turn -> assertThat(turn.message().en()).contains("R1", "leaves 10 min and needs 20"));
        assertThat(InputChanges.between(SCENARIO, after.scenario()))
                .extracting(Text::en)
                .containsExactly("changed G2");
    }

    @Test
    void aCancelledTrainTakesOnlyItsOwnPinWithIt() {
        Opened after = edited(SCENARIO, PLAN, without(3));
        assertThat(after.scenario().links())
                .extracting(link -> link.train().number())
                .containsExactly("G3");
        assertThat(broken(after)).containsExactly(Violation.Kind.STATION);
        assertThat(InputChanges.between(SCENARIO, after.scenario()))
                .extracting(Text::en)
                .containsExactly("cancelled G2", "rows of links: 1, was 2");
    }

    @Test
    void aPinTypedForAnUnknownTrainIsAFault() {
        BadInputException refusal = catchThrowableOfType(
                BadInputException.class, () -> edited(SCENARIO, PLAN, cells("links", 2, 2, "G22")));
        assertThat(refusal.faults()).extracting(Fault::place).containsExactly(new Place("", "links", 2, 2));
    }

    @Test
    void aNewTrainHasNoUnit() {
        Opened after = edited(SCENARIO, PLAN, cells("timetable", 6, 1, "G5", "Aston", "Bury", "16:00", "17:00"));
        assertThat(after.plan()).isEqualTo(PLAN);
        assertThat(broken(after)).containsExactly(Violation.Kind.COVERAGE);
    }

    @Test
    void runningDaysTurnTheDayIntoAWeekAndBack() {
        Opened week = edited(SCENARIO, PLAN, cells("timetable", 4, 9, "Mon-Fri"), cells("timetable", 5, 9, "周一至周五"));
        assertThat(week.scenario().runs()).hasSize(24);
        assertThat(broken(week)).isEmpty();
        assertThat(week.judged().figures().units()).isOne();

        Opened day = edited(week.scenario(), week.plan(), cells("timetable", 4, 9, ""), cells("timetable", 5, 9, ""));
        assertThat(day.scenario()).isEqualTo(SCENARIO);
        assertThat(day.plan()).isEqualTo(PLAN);
    }

    @Test
    void aRotationThatLosesAllItsTrainsLeavesItsUnitIdle() {
        Scenario twoDays = SCENARIO.toBuilder().links(List.of()).build();
        Plan plan = new Plan(List.of(
                Plans.of(twoDays, "R1 G1 G2").rotations().get(0).named("R1", "R2"),
                Plans.of(twoDays, "R2 G3 G4").rotations().get(0).named("R2", "R1")));
        Opened after = edited(twoDays, plan, without(2), without(3));
        assertThat(after.plan().rotations())
                .extracting(Rotation::id, Rotation::next, Rotation::days)
                .containsExactly(tuple("R2", "R2", 2));
        assertThat(broken(after)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"timetable, 4, 5, 1:00, 13:00", "timetable, 2, 6, 2000, 200", "depots, 2, 2, Astn, Aston"})
    void theReadersOfFilesFindAFaultAndSuggestItsValue(String sheet, int row, int column, String typed, String meant) {
        CellEdit depot = cells("depots", 2, 1, "Home", "Aston");
        Fault fault = catchThrowableOfType(
                        BadInputException.class, () -> edited(SCENARIO, PLAN, depot, cells(sheet, row, column, typed)))
                .faults()
                .get(0);
        assertThat(fault.place()).isEqualTo(new Place("", sheet, row, column));
        assertThat(SuggestedValues.of(fault, typed)).first().isEqualTo(meant);
    }

    @Test
    void aSuggestionReplacesOnlyWhatWasWrongInItsCell() {
        Function<String, Fault> found = text -> new Fault(Place.NOWHERE, text, Text.EMPTY, Nearest.didYouMean("G12"));
        assertThat(SuggestedValues.of(found.apply("G1"), "G11-G1-G3")).containsExactly("G11-G12-G3");
        assertThat(SuggestedValues.of(found.apply("CRH2|G13"), "CRH2|G13")).containsExactly("CRH2|G12");
        assertThat(SuggestedValues.of(found.apply(""), "")).isEmpty();
    }

    @Test
    void aDepotsFileKeepsTheRulesThePinsAndThePlan() throws IOException {
        Opened after = with("depots.csv", "depot,station\nHome,Aston\n");
        assertThat(after.scenario().toBuilder().depots(List.of()).build()).isEqualTo(SCENARIO);
        assertThat(after.plan().rotation("R1").toDepot()).isEqualTo("Home");
        assertThat(broken(after)).isEmpty();
    }

    @Test
    void aRulesFileChangesOnlyItsRulesAndThatIsSaid() throws IOException {
        Opened after = with("rules.csv", "规则,值\n折返时间,25\n");
        assertThat(InputChanges.between(SCENARIO, after.scenario()))
                .extracting(Text::en)
                .containsExactly("min_turnaround = 25, was 20");
    }

    @Test
    void aNewTimetableKeepsTheOtherTables() throws IOException {
        Opened after = with(
                "may.csv", "train,from,to,departure,arrival\nG1,Aston,Bury,08:05,09:05\nG2,Bury,Aston,10:00,11:00\n");
        assertThat(after.scenario().rules()).isEqualTo(SCENARIO.rules());
        assertThat(after.scenario().links())
                .extracting(link -> link.train().departure())
                .containsExactly(8 * 3600 + 300);
        assertThat(after.plan().rotation("R1").legs()).hasSize(2);
        assertThat(broken(after)).isEmpty();
    }

    @Test
    void namesThatAReaderWouldTidyStayAsTheyCame() {
        Scenario feed = Scenario.builder(List.of(
                        new Train("a 1", "上 海", "南京", 3600, 7200, null, List.of(), 1),
                        new Train("a 2", "南京", "上 海", 9000, 12_600, null, List.of(), 1)))
                .build();
        assertThat(edited(feed, null, cells("timetable", 2, 6, "100"))
                        .scenario()
                        .trains())
                .extracting(Train::number, Train::from, Train::km)
                .containsExactly(tuple("a 1", "上 海", 100.0), tuple("a 2", "南京", null));
    }

    @Test
    void aRosterWorkbookOpensWithoutTheTrainsThatWereDeletedFromIt() throws IOException {
        Plan plan = new Plan(List.of(
                Plans.of(SCENARIO, "R1 G1 G2").rotations().get(0).named("R1", "R2"),
                Plans.of(SCENARIO, "R2 G3 G4").rotations().get(0).named("R2", "R1")));
        Path file = Files.write(
                folder.resolve("roster.xlsx"),
                RosterWorkbook.bytes(
                        Planning.judge(Judge.assess(SCENARIO, plan), RosterReport.Method.HAND), Language.EN));
        Sheet timetable = Book.read(file).sheets(Tables.TIMETABLE).get(0);
        ReadOptions deleted = ReadOptions.DEFAULTS.withEdits(
                List.of(CellEdit.clearingRow(timetable, 2), CellEdit.clearingRow(timetable, 3)));

        Opened opened = Inputs.forEditing(List.of(file), deleted);
        assertThat(opened.plan().rotations())
                .extracting(Rotation::id, Rotation::days)
                .containsExactly(tuple("R2", 2));
        assertThat(opened.scenario().links()).hasSize(1);
        assertThat(opened.warnings()).extracting(Fault::found).containsOnly("G1", "G2");
        assertThat(broken(opened)).isEmpty();
    }
}
