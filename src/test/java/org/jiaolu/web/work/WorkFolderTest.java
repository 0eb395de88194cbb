package org.jiaolu.web.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mockStatic;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jiaolu.calendar.Duty;
import org.jiaolu.calendar.Inspection;
import org.jiaolu.calendar.PositioningRun;
import org.jiaolu.calendar.plan.Shortage;
import org.jiaolu.model.Absence;
import org.jiaolu.model.CalendarTables;
import org.jiaolu.model.Cancellation;
import org.jiaolu.model.DepotRoom;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Level2Package;
import org.jiaolu.model.Link;
import org.jiaolu.model.OdometerReading;
import org.jiaolu.model.Omission;
import org.jiaolu.model.Plan;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Rule;
import org.jiaolu.model.Rules;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Station;
import org.jiaolu.model.Train;
import org.jiaolu.model.TurnTime;
import org.jiaolu.model.Unit;
import org.jiaolu.model.UnitPackage;
import org.jiaolu.model.Window;
import org.jiaolu.report.RosterReport.Method;
import org.jiaolu.solve.Bounds;
import org.jiaolu.solve.Solution;
import org.jiaolu.testing.Plans;
import org.jiaolu.testing.Scenarios;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mockito.MockedStatic;

class WorkFolderTest {
    private static final LocalDate APRIL = LocalDate.of(2009, 4, 1);
    private static final Source SOURCE = new Source(
            "四月.xlsx",
            List.of(Text.of("4 trains", "4 个车次")),
            List.of(Text.of("Rows were left out.", "已跳过若干行。")),
            List.of(new Fault(new Place("四月.xlsx", "时刻表", 2, 3), "a\nb", Text.of("Odd.", "可疑。"), Text.EMPTY)));

    /** Made up, with every table and column. */
    private static final Scenario SCENARIO = Scenarios.of("""
                    G1  上海 08:00  南京 09:00  km=300.5 type=X|Y units=2
                    G2  南京 10:00  上海 11:00
                    G3  南京 23:00  上海 24:40  km=300
                    G4  上海 12:00  南京 13:00  km=300
                    depot    Home  上海  access_minutes=10 types=X level1_per_night=2 level2_per_night=1
                    type     X  fleet=3 level1_km=2000
                    empty    南京 上海  minutes=50 km=300
                    forbidden G2 G3
                    rule     min_turnaround=10 maintenance_window=19:00-07:00
                    """).toBuilder()
            .stations(List.of(new Station("南京", 300.5, 1200, 1, List.of("宁"))))
            .units(List.of(new Unit("X-01", "X", "Home", 1200.0, APRIL, "上海", 300.0, 12.5, 3600, null)))
            .absences(List.of(new Absence("X-01", APRIL, APRIL.plusDays(9))))
            .build();

    /** Made up, with all that format 1 lacks. */
    private static final Scenario WEEK = Scenarios.of("""
                    G1  A 08:00  B 09:00  days=Sat type=X
                    G2  B 10:00  A 11:00  days=Sat|Sun|2027-01-01 units=1-3 seats=400 max_cars=12 from_side=N min_turnaround=5
                    turn     station=B type=X movement=run_on minutes=4
                    depot    Home  A
                    type     X  seats=300 cars=4 unit_worth_km=300
                    through  G1 G2
                    rule     preferred_turnaround=20
                    """).toBuilder()
            .calendarTables(new CalendarTables(
                    List.of(),
                    List.of(new Level2Package(
                            "M1",
                            "X",
                            20_000.0,
                            20,
                            3600,
                            Window.parse("19:00-07:00").orElseThrow())),
                    List.of(new UnitPackage("X-01", "M1", 500, APRIL)),
                    List.of(new DepotRoom("Home", APRIL, APRIL, 1, 0)),
                    List.of(new OdometerReading("X-01", APRIL, 900))))
            .build();

    private static final Scenario PINNED = SCENARIO.with(Rules.DEFAULTS.with(Rule.LEVEL1_KM, "5000")).toBuilder()
            .links(List.of(new Link(SCENARIO.trains().get(0), SCENARIO.trains().get(1), Link.Kind.REQUIRED)))
            .build();
    private static final Plan PLANNED = Plans.of(SCENARIO, "R1 G1 G2 G4 南京>上海@14:00-14:50\nR2 G1 G3");
    private static final Plan EDITED = Plans.of(SCENARIO, "R1 G1 G2 G4 南京>上海@14:00-14:50 / G1 G3");
    private static final Origin OPTIMISED = new Origin(
            Method.OPTIMISE,
            new Bounds(1300, 2, 1),
            Solution.Ending.TIME_LIMIT,
            7L,
            List.of(Text.of("Noted.", "说明。")),
            List.of(Text.of("Try.", "试试。")));
    private static final List<Step> STEPS = List.of(
            step("open", SCENARIO, null, Origin.HAND, true),
            step("plan", SCENARIO, PLANNED, OPTIMISED, true),
            step("pin", PINNED, PLANNED, Origin.HAND, false),
            step("edit", PINNED, EDITED, Origin.HAND, false));

    @TempDir
    Path folder;

    private WorkFolder workFolder;

    private static Step step(String label, Scenario scenario, Plan plan, Origin origin, boolean starting) {
        return new Step(Text.verbatim(label), Instant.parse("2009-04-01T08:00:00Z"), scenario, plan, origin, starting);
    }

    @BeforeEach
    void makeWorkFolder() throws IOException {
        workFolder = new WorkFolder(folder);
    }

    /** Plans, edits, undoes that, pins, edits again, and undoes once more. */
    private Work write() throws IOException {
        try (WorkFile journal = workFolder.create(SOURCE, STEPS.get(0))) {
            journal.add(STEPS.get(1));
            journal.add(step("dropped", SCENARIO, EDITED, OPTIMISED.edited(), false));
            journal.goTo(1);
            journal.add(STEPS.get(2));
            journal.add(STEPS.get(3));
            journal.goTo(2);
            return journal.work();
        }
    }

    private Work read(String id) throws IOException {
        try (WorkFile journal = workFolder.open(id)) {
            return journal.work();
        }
    }

    private Path file(Work work) {
        return folder.resolve(work.id() + WorkFile.ENDING);
    }

    @Test
    void workReadsBackWithItsUndoAndRedo() throws IOException {
        Work written = write();
        assertThat(read(written.id()))
                .isEqualTo(written)
                .isEqualTo(new Work(written.id(), 6, SOURCE, STEPS, STEPS.get(2)));
        assertThat(written.start()).isEqualTo(STEPS.get(1));
    }

    @Test
    void trainsThatWereLeftOutStayKnown() throws IOException {
        List<Omission> leftOut = List.of(Omission.train("G9"));
        Text ofFormat1 = Text.verbatim("--skip-bad-rows: Left out for their faults: G9. The plan does not cover them.");
        Map<Source, Scenario> inputs = Map.of(
                SOURCE,
                SCENARIO.toBuilder().omissions(leftOut).build(),
                new Source("old.csv", List.of(), List.of(ofFormat1), List.of()),
                SCENARIO);

        for (Source source : inputs.keySet()) {
            String id;
            try (WorkFile journal =
                    workFolder.create(source, step("opened", inputs.get(source), EDITED, OPTIMISED, true))) {
                id = journal.work().id();
            }
            assertThat(read(id).current().scenario().omissions()).isEqualTo(leftOut);
        }
    }

    @Test
    void theFrozenSampleOfFormat1OpensWhole() throws IOException {
        try (InputStream sample = WorkFolderTest.class.getResourceAsStream("format-1.jsonl")) {
            Files.copy(sample, folder.resolve("sample.jsonl"));
        }
        assertThat(read("sample")).isEqualTo(new Work("sample", 6, SOURCE, STEPS, STEPS.get(2)));
        assertThat(workFolder.items(null).get(0).name()).isEqualTo("四月.xlsx");
        assertThat(workFolder.items(null).get(0).fingerprint()).isEqualTo(WorkFolder.fingerprint(SOURCE, STEPS.get(0)));
    }

    /** Cancels a train and retimes one, changes every other table, makes a calendar, and keeps three variants. */
    private static Work changeEverything(WorkFile journal) throws IOException {
        List<Train> old = SCENARIO.trains();
        Train later = old.get(3).withTimes(13 * 3600, 14 * 3600);
        Scenario changed = Scenario.builder(List.of(later, old.get(1), old.get(2)))
                .period(PlanPeriod.dayOf(APRIL))
                .depots(SCENARIO.depots())
                .links(List.of(new Link(later, old.get(2), Link.Kind.REQUIRED)))
                .turnTimes(List.of(new TurnTime("南京", null, null, 600)))
                .omissions(List.of(Omission.train("G9")))
                .calendarTables(CalendarTables.NONE.withCancellations(List.of(new Cancellation("G2", APRIL, APRIL))))
                .build();
        Plan plan = Plans.of(SCENARIO, "R1 G4 G3");
        SavedCalendar calendar = new SavedCalendar(
                APRIL,
                List.of(new SavedCalendar.SavedUnit(
                        SCENARIO.units().get(0),
                        List.of(Stream.of(
                                        Duty.allOf(plan).get(0),
                                        new Inspection(Inspection.Level.LEVEL2, "Home"),
                                        new PositioningRun("南京", "上海", 3600))
                                .map(entry -> SavedCalendar.SavedEntry.of(entry, duty -> 0))
                                .toList()))),
                1,
                List.of(new Shortage("X", "Home", 2)),
                List.of(Text.of("Assumed.", "假定。")),
                List.of(),
                null,
                null);
        journal.add(step("calendar", SCENARIO, plan, Origin.HAND, false).withCalendar(calendar));
        journal.change(new VariantChange(VariantChange.Kind.COPY, 0, Text.verbatim("dropped")));
        journal.change(new VariantChange(VariantChange.Kind.COPY, 0, Text.verbatim("copy")));
        journal.add(step("tables", changed, Plans.of(changed, "R1 G4 G3"), Origin.HAND, false)
                .withSource(new Source("五月.xlsx", List.of(), List.of(), List.of())));
        journal.add(step("week", WEEK, Plans.of(WEEK, "R1 G1 G2 days=7 weekday=Sat night=1"), Origin.HAND, true));
        journal.add(step("back", PINNED, PLANNED, Origin.HAND, false));
        journal.goTo(journal.work().at() - 1);
        journal.change(new VariantChange(VariantChange.Kind.RENAME, 2, Text.verbatim("五月")));
        journal.change(new VariantChange(VariantChange.Kind.OPEN, 0, null));
        journal.change(new VariantChange(VariantChange.Kind.OPEN, 2, null));
        journal.change(new VariantChange(VariantChange.Kind.DELETE, 1, null));
        return journal.work();
    }

    private Work sampleOfFormat1Changed() throws IOException {
        try (InputStream sample = WorkFolderTest.class.getResourceAsStream("format-1.jsonl")) {
            Files.copy(sample, folder.resolve("sample.jsonl"));
        }
        try (WorkFile journal = workFolder.open("sample")) {
            return changeEverything(journal);
        }
    }

    @Test
    void changedTablesVariantsAndACalendarReadBackAndRaiseTheFormat() throws IOException {
        Work written = sampleOfFormat1Changed();
        Work read = read("sample");
        assertThat(read).isEqualTo(written);
        assertThat(Files.readString(file(read))).startsWith("{\"format\":2,");
        assertThat(read.variants()).extracting(variant -> variant.name().zh()).containsExactly("方案 1", "五月");
        assertThat(read.current().scenario()).isEqualTo(WEEK);
        assertThat(read.source().name()).isEqualTo("五月.xlsx");
        assertThat(read.variant().calendarStep().orElseThrow().label().en()).isEqualTo("calendar");
    }

    @Test
    void theFrozenSampleOfFormat2OpensWhole() throws IOException {
        Work expected = sampleOfFormat1Changed();
        try (InputStream sample = WorkFolderTest.class.getResourceAsStream("format-2.jsonl")) {
            Files.copy(sample, file(expected), StandardCopyOption.REPLACE_EXISTING);
        }
        assertThat(read("sample")).isEqualTo(expected);
    }

    @Test
    void aLineCutShortByACrashIsDroppedAndWorkGoesOn() throws IOException {
        Work written = write();
        byte[] whole = Files.readAllBytes(file(written));
        Files.write(file(written), Arrays.copyOf(whole, whole.length - 30));
        try (WorkFile journal = workFolder.open(written.id())) {
            assertThat(journal.work().steps()).isEqualTo(STEPS.subList(0, 3));
            journal.goTo(1);
        }
        assertThat(read(written.id()).current()).isEqualTo(STEPS.get(1));
    }

    @Test
    void aDamagedLineIsNamedAndTheFileLeftAlone() throws IOException {
        Work written = write();
        String damaged = Files.readString(file(written)).replace("{\"at\":1}", "{\"at\":99}");
        Files.writeString(file(written), damaged);
        assertThatThrownBy(() -> read(written.id()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("row 6");
        assertThat(Files.readString(file(written))).isEqualTo(damaged);
    }

    @Test
    void aFileSavedAgainByNotepadOpens() throws IOException {
        Work written = write();
        Files.writeString(
                file(written), "\uFEFF" + Files.readString(file(written)).replace("\n", "\r\n"));
        assertThat(read(written.id())).isEqualTo(written);
        assertThat(workFolder.items(null)).extracting(WorkFolder.Item::name).containsExactly("四月.xlsx");
    }

    @Test
    void aDamagedLineIsFoundWithoutOpeningTheWork() throws IOException {
        Path file = file(write());
        assertThat(workFolder.fault(workFolder.items(null).get(0))).isEmpty();

        Files.writeString(file, Files.readString(file).replace("{\"at\":1}", "{\"at\":"));
        Files.setLastModifiedTime(file, FileTime.from(Instant.EPOCH));
        assertThat(workFolder
                        .fault(workFolder.items(null).get(0))
                        .orElseThrow()
                        .text()
                        .en())
                .contains("row 6", "damaged");
    }

    @Test
    void ourOwnFailureIsNotCalledDamage() throws IOException {
        Work written = write();
        RuntimeException bug = new IllegalStateException("a bug");
        try (MockedStatic<Leg> legs = mockStatic(Leg.class, call -> {
            throw bug;
        })) {
            assertThatThrownBy(() -> read(written.id()))
                    .hasCause(bug)
                    .hasMessageContaining("Jiaolu itself")
                    .hasMessageNotContainingAny("damaged", "Delete");
        }
    }

    @Test
    void aNewerFormatIsRefused() throws IOException {
        Files.writeString(folder.resolve("new.jsonl"), "{\"format\":99,\"more\":true}\n");
        assertThatThrownBy(() -> read("new"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("newer Jiaolu");
    }

    @Test
    void onlyOneServerHoldsAPieceOfWork() throws IOException {
        try (WorkFile held = workFolder.create(SOURCE, STEPS.get(0))) {
            assertThatThrownBy(() -> read(held.work().id())).hasMessageContaining("open in another editor");
        }
    }
}
