package org.jiaolu.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Offsets are in bytes from the start of a record, as [MS-EMF] gives them. */
class EmfTest {
    private final byte[] file = Emf.of(drawing());
    private final List<ByteBuffer> records = records(file);

    @Test
    void theHeaderGivesTheSizeAndCountsWhatFollows() {
        ByteBuffer header = records.get(0);
        assertThat(List.of(header.getInt(32), header.getInt(36)))
                .as("in 0.01 mm")
                .containsExactly(2540, 5080);
        assertThat(new String(file, 40, 4, StandardCharsets.US_ASCII)).isEqualTo(" EMF");
        assertThat(header.getInt(48)).isEqualTo(file.length);
        assertThat(header.getInt(52)).isEqualTo(records.size());
        assertThat(records.get(records.size() - 1).getInt(0)).as("end of file").isEqualTo(14);
    }

    @Test
    void linesWithOnePenShareItAndItsColourIsBlueGreenRed() {
        assertThat(ofType(4)).as("polylines").hasSize(2);
        assertThat(ofType(95))
                .singleElement()
                .satisfies(pen -> assertThat(pen.getInt(40)).isEqualTo(0x332211));
        assertThat(ofType(40)).as("pen and font are deleted").hasSize(2);
    }

    @Test
    void textIsUtf16InAFontTurnedAnticlockwise() {
        ByteBuffer text = ofType(84).get(0);
        int letters = text.getInt(44);
        assertThat(StandardCharsets.UTF_16LE
                        .decode(text.slice(text.getInt(48), 2 * letters))
                        .toString())
                .isEqualTo("回送1");
        assertThat(text.getInt(72) + 4 * letters)
                .as("an advance for each letter")
                .isEqualTo(text.limit());
        assertThat(ofType(82).get(0).getInt(20)).isEqualTo(3150);
    }

    private static Drawing drawing() {
        Canvas canvas = new Canvas();
        canvas.line(0, 0, 96, 50, Pen.of(0x112233, 1));
        canvas.line(0, 9, 96, 59, Pen.of(0x112233, 1));
        canvas.text(50, 20, "回送1", Lettering.of(10), 45);
        return canvas.drawing("", 96, 192);
    }

    private List<ByteBuffer> ofType(int type) {
        return records.stream().filter(part -> part.getInt(0) == type).toList();
    }

    private static List<ByteBuffer> records(byte[] file) {
        ByteBuffer whole = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        List<ByteBuffer> records = new ArrayList<>();
        for (int at = 0; at < file.length; at += whole.getInt(at + 4)) {
            records.add(whole.slice(at, whole.getInt(at + 4)).order(ByteOrder.LITTLE_ENDIAN));
        }
        return records;
    }
}
