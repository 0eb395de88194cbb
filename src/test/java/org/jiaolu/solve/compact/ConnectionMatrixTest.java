package org.jiaolu.solve.compact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jiaolu.text.Times.DAY;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.KuhnMunkresMinimalWeightBipartitePerfectMatching;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Judge;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.testing.Scenarios;
import org.jiaolu.testing.ShanghaiNanjing;
import org.junit.jupiter.api.Test;

class ConnectionMatrixTest {
    /** The paper prints the sixth row a minute longer, as if D5505 came at 08:57; its timetable says 08:58. */
    @Test
    void shanghaiHasThePapersMatrix() {
        ConnectionMatrix matrix = ConnectionMatrix.of(ShanghaiNanjing.scenario(), "上海");
        StringBuilder shown = new StringBuilder();
        for (int row = 0; row < 9; row++) {
            List<String> cells = new ArrayList<>();
            for (int column = matrix.shift(); column < matrix.shift() + 9; column++) {
                cells.add(matrix.possible(row, column) ? Integer.toString(matrix.seconds(row, column) / 60) : "-");
            }
            shown.append(String.join(" ", cells)).append('\n');
        }

        assertThat(matrix.arrivals().get(0).train().number()).isEqualTo("D5459");
        assertThat(matrix.departure(matrix.diagonal(0)).train().number()).isEqualTo("D5406");
        assertThat(shown.toString()).isEqualTo("""
                21 81 86 100 130 135 173 178 183
                - 21 26 40 70 75 113 118 123
                - - 19 33 63 68 106 111 116
                - - - 27 57 62 100 105 110
                - - - 22 52 57 95 100 105
                - - - - 41 46 84 89 94
                - - - - - - 26 31 36
                - - - - - - 21 26 31
                - - - - - - - 16 21
                """);
    }

    @Test
    void theMatrixOfAPlanMarksItsConnections() {
        Assessment plan = Judge.assess(ShanghaiNanjing.scenario(), ShanghaiNanjing.publishedPlan());
        ConnectionMatrix matrix = ConnectionMatrix.of(plan, "上海");

        assertThat(matrix.arrivals().get(3).train().number()).isEqualTo("D5451");
        assertThat(matrix.departure(matrix.made(3)).train().number()).isEqualTo("D5414");
        assertThat(IntStream.range(0, matrix.arrivals().size())
                        .mapToLong(row -> matrix.seconds(row, matrix.made(row)))
                        .sum())
                .isEqualTo(matrix.connectionSeconds());
    }

    @Test
    void aStationThatDoesNotBalanceLeavesItsLastArrivalsOver() {
        Scenario scenario = Scenarios.of("G1 A 08:00 B 09:00\nG3 A 09:00 B 10:00\nG2 B 09:05 C 12:00");
        ConnectionMatrix matrix = ConnectionMatrix.of(scenario, "B");

        assertThat(matrix.balanced()).isFalse();
        assertThat(List.of(matrix.diagonal(0), matrix.diagonal(1))).containsExactly(1, ConnectionMatrix.NONE);
        assertThat(ConnectionMatrix.of(scenario, "C").width()).isZero();
    }

    @Test
    void theDiagonalNeedsAsFewUnitsAsTheBestMatching() {
        for (int seed = 0; seed < 300; seed++) {
            Scenario scenario = balancedTimetable(new SplittableRandom(seed));
            long seconds =
                    scenario.trains().stream().mapToLong(Train::runningSeconds).sum();
            for (String station : scenario.timetable().stations()) {
                long matched = leastWaiting(scenario, station);
                assertThat(ConnectionMatrix.of(scenario, station).connectionSeconds())
                        .isEqualTo(matched);
                seconds += matched;
            }
            Assessment plan = CompactMethod.solve(scenario).assessment();

            assertThat(plan.violations()).isEmpty();
            assertThat((long) plan.figures().units() * DAY).as("seed %d", seed).isEqualTo(seconds);
        }
    }

    /** A closed walk over four stations, at any time of day or night, on a coarse clock so that times coincide. */
    private static Scenario balancedTimetable(SplittableRandom random) {
        int count = random.nextInt(1, 25);
        int[] stops = random.ints(count, 0, 4).toArray();
        StringBuilder text = new StringBuilder("rule min_turnaround=" + 15 * random.nextInt(5) + "\n");
        for (int i = 0; i < count; i++) {
            int departure = 15 * random.nextInt(104);
            int arrival = departure + 15 * random.nextInt(1, 40);
            text.append("G" + i + " S" + stops[i] + " 0:" + departure + " S" + stops[(i + 1) % count] + " 0:" + arrival
                    + "\n");
        }
        return Scenarios.of(text.toString());
    }

    private static long leastWaiting(Scenario scenario, String station) {
        List<Train> in = scenario.trains().stream()
                .filter(train -> train.to().equals(station))
                .toList();
        List<Train> out = scenario.trains().stream()
                .filter(train -> train.from().equals(station))
                .toList();
        int size = in.size();
        int turnaround = scenario.turnTimes().stationSeconds(station);
        Graph<Integer, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        IntStream.range(0, 2 * size).forEach(graph::addVertex);
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                int spare = out.get(column).departure() - in.get(row).arrival() - turnaround;
                graph.setEdgeWeight(graph.addEdge(row, size + column), turnaround + Math.floorMod(spare, DAY));
            }
        }
        return Math.round(
                new KuhnMunkresMinimalWeightBipartitePerfectMatching<>(graph, range(0, size), range(size, 2 * size))
                        .getMatching()
                        .getWeight());
    }

    private static Set<Integer> range(int from, int to) {
        return IntStream.range(from, to).boxed().collect(Collectors.toSet());
    }
}
