package org.jiaolu.read.gtfs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jiaolu.read.gtfs.Feeds.TUESDAY;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.jiaolu.read.exchange.Imported;
import org.jiaolu.text.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A feed is read however it was packed and saved, or refused with the reason. */
class FeedFilesTest {
    private static final int FLAGS_AT = 8;
    private static final int CHECKSUM_AT = 16;
    private static final int SIZE_AT = 24;

    @TempDir
    Path folder;

    private final Feeds feed = new Feeds().add("stops.txt", "N,南京南站,30.4,120,").trip("t A@8:00 N@8:30");

    private static Imported read(Path path) {
        assertThat(GtfsReader.recognises(path)).isTrue();
        return Feeds.readOn(path, TUESDAY, List.of(), false);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "GBK", "UTF-16", "UTF-16LE"})
    void anUnpackedFeedSavedByASpreadsheet(String encoding) throws IOException {
        for (Map.Entry<String, String> file : feed.files.entrySet()) {
            String text = "\r\n" + file.getValue().replace(",", " ; ").replace("\n", "\r\n") + ";;\r\n";
            Files.writeString(folder.resolve(file.getKey()), text, Charset.forName(encoding));
        }
        assertThat(Feeds.trains(read(folder))).containsExactly("t A 08:00 南京南站 08:30");
    }

    @Test
    void aMisnamedZipWithTheFeedInAFolder() {
        Feeds packed = new Feeds();
        packed.files.clear();
        feed.files.forEach((name, text) -> packed.files.put("数据/" + name, "\ufeff" + text));
        assertThat(read(packed.zip(folder.resolve("feed.xlsx"))).trains()).hasSize(1);
    }

    /** Alters the first entry of the zip file's directory. */
    private Path altered(Consumer<ByteBuffer> change) throws IOException {
        Path zip = feed.zip(folder.resolve("feed.zip"));
        byte[] bytes = Files.readAllBytes(zip);
        int entry = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("PK\u0001\u0002");
        change.accept(
                ByteBuffer.wrap(bytes, entry, bytes.length - entry).slice().order(ByteOrder.LITTLE_ENDIAN));
        return Files.write(zip, bytes);
    }

    @Test
    void lockedDamagedAndOversizedZipsAreRefusedPlainly() throws IOException {
        assertThatThrownBy(() -> read(altered(entry -> entry.put(FLAGS_AT, (byte) 9))))
                .hasMessageContaining("password");
        assertThatThrownBy(() -> read(altered(entry -> entry.putInt(CHECKSUM_AT, 7))))
                .hasMessageContaining("damaged");
        assertThatThrownBy(() -> read(altered(entry -> entry.putInt(SIZE_AT, 10))))
                .hasMessageContaining("damaged");
        assertThatThrownBy(() -> read(altered(entry -> entry.putInt(SIZE_AT, 2_000_000_000))))
                .hasMessageContaining("MB when unpacked");
        Path zip = feed.zip(folder.resolve("feed.zip"));
        Files.write(zip, Arrays.copyOf(Files.readAllBytes(zip), 300));
        assertThatThrownBy(() -> read(zip)).hasMessageContaining("cut short");
    }

    @Test
    void aZipOfSomethingElseSaysWhatItLacks() {
        feed.files.remove("stop_times.txt");
        assertThatThrownBy(() -> read(feed.zip(folder.resolve("feed.zip"))))
                .hasMessageContaining("lacks stop_times.txt");
    }

    @Test
    void endlessRowsAndEndlessRepeatsAreRefused() {
        feed.add("frequencies.txt", "trip_id,start_time,end_time,headway_secs", "t,0:00:00,99:00:00,1");
        assertThatThrownBy(() -> read(feed.zip(folder.resolve("feed.zip")))).hasMessageContaining("200000 trains");
        feed.add("stops.txt", "x".repeat(2_000_000));
        assertThatThrownBy(() -> read(feed.zip(folder.resolve("feed.zip"))))
                .hasMessageContaining("stops.txt, row 7: This row does not end");
    }

    @Test
    void aStopWithoutAnIdIsNobodysParent() {
        feed.add("stops.txt", ",(name),(degrees),(degrees),");
        assertThat(Feeds.trains(read(feed.zip(folder.resolve("feed.zip"))))).containsExactly("t A 08:00 南京南站 08:30");
    }

    @Test
    void wholeNumbersMayHaveAPointAndAnUnreadableDistanceIsReported() {
        feed.add("stop_times.txt", "t,9:00:00,9:00:00,D,3.0,\"55,600.5\"");
        Imported read = read(feed.zip(folder.resolve("feed.zip")));
        assertThat(Feeds.trains(read)).containsExactly("t A 08:00 D 09:00");
        assertThat(read.warnings())
                .singleElement()
                .matches(warning -> warning.place().cell().equals("F4"));
    }

    @Test
    void aCommaInANameDoesNotShiftTheColumns() {
        feed.add("stops.txt", "E,Main Street, East,30.5,120,A");
        assertThatThrownBy(() -> read(feed.zip(folder.resolve("feed.zip"))))
                .hasMessageContaining("row 7: This row has more cells");
    }

    @Test
    void randomDamageEndsInTrainsOrALocatedMessage() {
        Random random = new Random(1);
        String noise = ",\"\n:-09 A~;";
        int refused = 0;
        for (int round = 0; round < 300; round++) {
            Feeds damaged = new Feeds()
                    .trip("t A@8:00@0 B@8:10 C@8:30@23 block=1")
                    .trip("u C@8:30 D@9:00 block=1")
                    .trip("f B@8:00 A@8:30");
            damaged.add("frequencies.txt", "trip_id,start_time,end_time,headway_secs", "f,6:00:00,7:00:00,900");
            String name = List.copyOf(damaged.files.keySet()).get(random.nextInt(damaged.files.size()));
            StringBuilder text = new StringBuilder(damaged.files.get(name));
            text.setCharAt(
                    text.length() - 1 - random.nextInt(text.length() / 2),
                    noise.charAt(random.nextInt(noise.length())));
            damaged.files.put(name, text.toString());
            try {
                assertThat(read(damaged.zip(folder.resolve("feed.zip"))).trains())
                        .isNotEmpty();
            } catch (BadInputException e) {
                assertThat(e.faults()).allMatch(fault -> fault.place().file().contains("feed.zip"));
                refused++;
            }
        }
        assertThat(refused).isBetween(100, 290);
    }
}
