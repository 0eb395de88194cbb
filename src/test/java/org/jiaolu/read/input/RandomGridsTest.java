package org.jiaolu.read.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jiaolu.text.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A grid of any shape and notation reads back equal, or something is said about the row that may be no station. */
class RandomGridsTest {
    private static final int SEEDS = Integer.getInteger("jiaolu.seeds", 400);

    @TempDir
    Path folder;

    @Test
    void eachReadsBackEqualOrNamesTheCellInDoubt() throws IOException {
        List<String> wrong = new ArrayList<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomGrid grid = new RandomGrid(seed * 7919L);
            String text = grid.text();
            List<String> trains = List.of();
            String said;
            try {
                Reading reading = text.contains("<") || text.contains("^")
                        ? ScenarioReader.read(List.of(MergedWorkbook.save(text, 0, folder)), ReadOptions.DEFAULTS)
                        : Inputs.read(text);
                trains = Inputs.trains(reading);
                said = Inputs.warnings(reading);
            } catch (BadInputException refusal) {
                said = refusal.getMessage();
            }
            boolean equal =
                    trains.size() == grid.trains().size() && Set.copyOf(trains).equals(Set.copyOf(grid.trains()));
            boolean asked = (grid.hasCounts && said.contains("found \"载客\"")) || said.contains("--read-as times=mmss");
            if (!asked && !(equal && said.isEmpty())) {
                wrong.add("Seed %d, %s %s:%n%s%nexpected %s%nread %s%n%s%n"
                        .formatted(seed, grid.shape, grid.notation, text, grid.trains(), trains, said));
            }
        }
        assertThat(wrong.size())
                .as(String.join("\n", wrong.subList(0, Math.min(8, wrong.size()))))
                .isZero();
    }
}
