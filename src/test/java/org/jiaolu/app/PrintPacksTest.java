package org.jiaolu.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Judge;
import org.jiaolu.diagram.Drawing;
import org.jiaolu.diagram.Shape;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.report.print.PackHeading;
import org.jiaolu.testing.Plans;
import org.jiaolu.testing.Scenarios;
import org.jiaolu.testing.ShanghaiNanjing;
import org.jiaolu.testing.SmallWeek;
import org.jiaolu.text.Language;
import org.jiaolu.text.Times;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PrintPacksTest {
    private static final double PIXELS_A_POINT = 96 / 72.0;
    private static final PrintPacks ALL = new PrintPacks(PackHeading.BLANK, List.of());
    private static final Assessment PUBLISHED =
            Judge.assess(ShanghaiNanjing.scenario(), ShanghaiNanjing.publishedPlan());
    private static final Assessment WEEK = Judge.assess(SmallWeek.SCENARIO, SmallWeek.PLAN);

    @Test
    void everyPageHasItsTitleDatesAndSignatures() {
        PackHeading heading = new PackHeading("四月图", LocalDate.of(2009, 4, 1), LocalDate.of(2009, 6, 30), "甲", "", "丙");
        List<Drawing> pages = new PrintPacks(heading, List.of()).pages(PUBLISHED, Language.ZH);
        assertThat(pages)
                .hasSizeGreaterThan(1)
                .allSatisfy(page -> assertThat(String.join("|", words(page)))
                        .contains(
                                "四月图",
                                "上海动车所",
                                "执行日期：2009-04-01 至 2009-06-30",
                                "编制：甲",
                                "审核：___",
                                "批准：丙",
                                "共 " + pages.size() + " 页"));
    }

    @Test
    void everyTrainIsListedWithBothItsTimes() {
        List<String> words = ALL.pages(PUBLISHED, Language.EN).stream()
                .flatMap(page -> words(page).stream())
                .toList();
        for (Train train : PUBLISHED.scenario().trains()) {
            assertThat(words)
                    .containsSequence(
                            train.number(),
                            train.from(),
                            Times.clock(train.departure()),
                            train.to(),
                            Times.clock(train.arrival()));
        }
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void allTextIsOnItsPageAtEightPointsOrMoreAndNamesNoCommand(Language language) {
        for (Assessment plan : List.of(PUBLISHED, WEEK, shuttles(3, 100, 8))) {
            for (Drawing page : ALL.pages(plan, language)) {
                assertThat(labels(page)).allSatisfy(label -> {
                    double width = label.lettering().width(label.text());
                    double left =
                            label.at().x() - width * label.lettering().anchor().share();
                    assertThat(label.lettering().size()).isGreaterThanOrEqualTo(8 * PIXELS_A_POINT);
                    assertThat(left).isBetween(20.0, page.width() - 20 - width);
                    assertThat(label.at().y()).isBetween(20.0, page.height() - 20);
                    assertThat(label.text()).doesNotContain("jiaolu", "--");
                });
            }
        }
    }

    @Test
    void noRotationThatAPageCanHoldIsCutByItsEnd() {
        int[] lengths = {20, 30, 8, 60, 24, 24, 36, 50, 2, 70};
        List<Drawing> pages = ALL.pages(shuttles(lengths), Language.EN);
        for (int rotation = 0; rotation < lengths.length; rotation++) {
            String prefix = "G" + rotation + "x";
            for (boolean drawn : List.of(true, false)) {
                assertThat(pages.stream()
                                .filter(page -> labels(page).stream()
                                        .anyMatch(label -> label.text().startsWith(prefix)
                                                && (drawn
                                                        ? label.degrees() != 0
                                                        : words(page).contains("Stay")
                                                                && label.degrees() == 0
                                                                && !words(page).contains("Comes in with")))))
                        .as(prefix)
                        .hasSize(1);
            }
        }
        assertThat(pages.stream()
                        .flatMap(page -> words(page).stream())
                        .filter(word -> word.equals("B"))
                        .count())
                .isGreaterThanOrEqualTo(IntStream.of(lengths).sum());
    }

    @Test
    void eachDepotHasItsOwnPackAndEveryPageOfABrokenPlanSaysSo() {
        Scenario scenario = Scenarios.of("G1 A 08:00 A 09:00\nG2 A 10:00 A 11:00\ndepot East A\ndepot West A");
        Assessment away = Judge.assess(
                scenario, Plans.of(scenario, "R1 G1 from=East to=West next=R2\nR2 G2 from=West to=East next=R1"));
        assertThat(PrintPacks.names(away)).containsExactly("East", "West");
        List<Drawing> west = new PrintPacks(PackHeading.BLANK, List.of("West")).pages(away, Language.EN);
        assertThat(west)
                .isNotEmpty()
                .allSatisfy(page -> assertThat(words(page)).contains("NOT COMPLIANT: not for use"));
        assertThat(west.stream().flatMap(page -> words(page).stream()))
                .containsSequence("G2", "A", "10:00")
                .containsSequence("R1", "G1", "A 09:00");
        assertThatThrownBy(() -> new PrintPacks(PackHeading.BLANK, List.of("Wets")).pages(away, Language.EN))
                .hasMessageContainingAll("Wets", "West");
    }

    @Test
    void aWeekIsPrintedByUnitAndByPattern() {
        assertThat(ALL.pages(WEEK, Language.EN).stream().flatMap(page -> words(page).stream()))
                .containsSequence(
                        "1", "P1 day 1", "P1 day 2 ▲", "P1 day 1", "P1 day 2 ▲", "P2 day 1", "P2 day 2 ▲", "P3 ▲", "1")
                .containsSequence("1: Mon, Wed", "G1", "A", "08:00")
                .contains("Sun night: 2; room for 2", "What differs from the usual day");
    }

    @Test
    void aCoupledTrainNamesItsOtherRotation() {
        Scenario scenario = Scenarios.of("G1 A 08:00 A 09:00 units=2");
        assertThat(words(ALL.pages(Judge.assess(scenario, Plans.of(scenario, "R1 G1\nR2 G1")), Language.EN)
                        .get(0)))
                .contains("G1 +R2", "G1 +R1");
    }

    @Test
    void whatTheIssuerTypesStaysText() {
        String title = "</title><script>x</script>";
        var document = Jsoup.parse(
                new PrintPacks(new PackHeading(title, null, null, "<b>", "", ""), List.of()).html(WEEK, Language.EN));
        assertThat(document.title()).isEqualTo(title);
        assertThat(document.select("script, b")).isEmpty();
    }

    @Test
    void datesInTheWrongOrderAreRefused() {
        assertThatThrownBy(() -> new PackHeading("", LocalDate.of(2027, 2, 1), LocalDate.of(2027, 1, 1), "", "", ""))
                .hasMessageContaining("before the first");
    }

    /** A rotation of each length, with twenty trains a day. */
    private static Assessment shuttles(int... lengths) {
        StringBuilder trains = new StringBuilder("depot Home A\nrule level1_hours=200\n");
        StringBuilder rotations = new StringBuilder();
        for (int rotation = 0; rotation < lengths.length; rotation++) {
            rotations.append("\nR").append(rotation);
            for (int i = 0; i < lengths[rotation]; i++) {
                String name = "G" + rotation + "x" + i;
                trains.append("%1$s %2$s %3$d:00 %4$s %3$d:40 km=10%n"
                        .formatted(name, i % 2 == 0 ? "A" : "B", 4 + i % 20, i % 2 == 0 ? "B" : "A"));
                rotations.append(i > 0 && i % 20 == 0 ? " / " : " ").append(name);
            }
        }
        Scenario scenario = Scenarios.of(trains.toString());
        return Judge.assess(scenario, Plans.of(scenario, rotations.toString()));
    }

    private static List<Shape.Label> labels(Drawing page) {
        return page.shapes().stream()
                .filter(Shape.Label.class::isInstance)
                .map(Shape.Label.class::cast)
                .toList();
    }

    private static List<String> words(Drawing page) {
        return labels(page).stream().map(Shape.Label::text).toList();
    }
}
