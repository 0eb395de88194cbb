package org.jiaolu.diagram.circulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.StringReader;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Judge;
import org.jiaolu.diagram.Drawing;
import org.jiaolu.diagram.Pen;
import org.jiaolu.diagram.Shape;
import org.jiaolu.diagram.circulation.CirculationDiagram.Chapter;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.testing.Plans;
import org.jiaolu.testing.Scenarios;
import org.jiaolu.testing.ShanghaiNanjing;
import org.jiaolu.testing.SmallWeek;
import org.jiaolu.text.Language;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class CirculationDiagramTest {
    @Test
    void thePublishedCaseFitsOnePageWithEveryTrainNumbered() {
        Scenario scenario = ShanghaiNanjing.scenario();
        Drawing page = onlyPage(Judge.assess(scenario, ShanghaiNanjing.publishedPlan()));
        assertThat(page.height()).isLessThanOrEqualTo(Drawing.PAGE_HEIGHT);
        assertThat(labels(page))
                .containsOnlyOnceElementsOf(
                        scenario.trains().stream().map(Train::number).toList())
                .contains("上海", "南京", "05:40", "Day 2", "Level 1 at 上海动车所, then R1");
        assertThat(lines(page, PageLayers.TRAIN)).as("and one in the key").hasSize(71);
        assertThat(lines(page, PageLayers.NIGHT))
                .as("five at Nanjing, and the key")
                .hasSize(6);
    }

    @Test
    void aTrainRunsFromItsOriginsLineAtItsTimeToItsDestinations() {
        Drawing page = onlyPage(judge("G1 A 08:00 B 10:00\nG2 B 11:00 A 14:00", "R1 G1 G2"));
        List<Shape.Point> down = lines(page, PageLayers.TRAIN).get(0).points();
        assertThat(down.get(0).x()).isCloseTo(label(page, "8").at().x(), within(0.01));
        assertThat(down.get(0).y()).isEqualTo(label(page, "A").at().y());
        assertThat(down.get(1).x()).isCloseTo(label(page, "10").at().x(), within(0.01));
        assertThat(down.get(1).y()).isEqualTo(label(page, "B").at().y());
        assertThat(label(page, "G1").degrees()).isPositive();
        assertThat(label(page, "G2").degrees()).isNegative();
    }

    @Test
    void aLongRotationRunsOnInFurtherStripsAndStaysOnThePage() {
        Drawing page = onlyPage(judge("""
                Z1 A 20:00 B 34:00
                Z2 B 20:00 A 34:00
                """, "R1 Z1 / / Z2 days=4"));
        assertThat(labels(page)).contains("Z2", "continued, from day 4");
        assertThat(lines(page, PageLayers.TRAIN))
                .as("Z1, Z2 in two parts, and the key")
                .hasSize(4)
                .flatExtracting(Shape.Line::points)
                .allMatch(point -> point.x() >= 0 && point.x() <= page.width() && point.y() <= page.height());
    }

    @Test
    void emptyRunsCoupledTrainsAndBrokenTurnsHavePensOfTheirOwn() {
        Drawing page = onlyPage(judge("G1 A 08:00 B 09:00 units=2", """
                R1 G1 B>A@09:05-10:05
                R2 G1 B>A@09:30-10:30
                """));
        assertThat(lines(page, PageLayers.COUPLED)).hasSize(3);
        assertThat(lines(page, PageLayers.EMPTY_RUN)).hasSize(3);
        assertThat(lines(page, PageLayers.BROKEN)).hasSize(2);
        assertThat(labels(page)).contains("NOT COMPLIANT: not for use", "Breaks: Minimum turnaround");
    }

    @Test
    void eachDepotHasPagesOfItsOwn() {
        String trains = IntStream.range(0, 12)
                .mapToObj(i -> "G" + i + " A 08:00 A 12:00\n")
                .collect(Collectors.joining());
        String rotations = IntStream.range(0, 12)
                .mapToObj(i -> "R" + i + " G" + i + (i < 2 ? " from=West to=West\n" : "\n"))
                .collect(Collectors.joining());
        List<Chapter> chapters = CirculationDiagram.chapters(
                judge(trains + "depot East A\ndepot West A", rotations), Language.EN, DiagramSize.SHEET);
        assertThat(chapters)
                .extracting(chapter -> chapter.name() + " " + chapter.pages().size())
                .containsExactly("West 1", "East 2");
    }

    @Test
    void aWeekIsDrawnByPatternWithItsDaysNamed() {
        Drawing page = onlyPage(Judge.assess(SmallWeek.SCENARIO, SmallWeek.PLAN));
        assertThat(labels(page))
                .containsSubsequence("P1", "Mon, Wed", "Tue, Thu", "P2", "Fri", "Sat", "P3", "Sun", "P4", "Fri")
                .contains("Patterns: 4 · Units: 2", "Level 1 at Home, then P1 on Wed; P2 on Fri");
    }

    @Test
    void aLongNameOfAStationTakesTwoLines() {
        assertThat(labels(onlyPage(judge("G1 Frankfurt-Flughafen-Fernbahnhof 08:00 B 09:00", "R1 G1"))))
                .containsSequence("Frankfurt-Flughafen-", "Fernbahnhof");
    }

    @Test
    void namesStayTextInSvg() throws Exception {
        Assessment plan =
                judge("<B&\u0001Z \"A\" 08:00 </text> 10:00\nG2 </text> 11:00 \"A\" 14:00", "R1 <B&\u0001Z G2");
        Document svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(CirculationDiagram.svg(plan, Language.ZH))));
        assertThat(svg.getDocumentElement().getTextContent()).contains("<B&\ufffd", "</text>", "\"A\"", "动车组交路图");
    }

    private static Assessment judge(String tables, String rotations) {
        Scenario scenario = Scenarios.of(tables);
        return Judge.assess(scenario, Plans.of(scenario, rotations));
    }

    private static Drawing onlyPage(Assessment assessment) {
        List<Chapter> chapters = CirculationDiagram.chapters(assessment, Language.EN, DiagramSize.SHEET);
        assertThat(chapters).hasSize(1);
        assertThat(chapters.get(0).pages()).hasSize(1);
        return chapters.get(0).pages().get(0);
    }

    private static <T> List<T> shapes(Drawing page, Class<T> kind) {
        return page.shapes().stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    private static List<String> labels(Drawing page) {
        return shapes(page, Shape.Label.class).stream().map(Shape.Label::text).toList();
    }

    private static Shape.Label label(Drawing page, String text) {
        return shapes(page, Shape.Label.class).get(labels(page).indexOf(text));
    }

    private static List<Shape.Line> lines(Drawing page, Pen pen) {
        return shapes(page, Shape.Line.class).stream()
                .filter(line -> line.pen().equals(pen))
                .toList();
    }
}
