package org.jiaolu.read.table;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Turns the bytes of a text file into text. A byte-order mark or valid UTF-8 settles the encoding. Otherwise each code
 * page is scored by how many of the characters that it gives are everyday ones, with a bonus for those of timetables:
 * a general detector fails on a table of a few station names, so it only breaks ties.
 */
public final class Encodings {
    /** The text of a file, and the name of the encoding that it had. */
    public record Decoded(String text, String encoding) {}

    private record CodePage(String name, String charset, IntPredicate everyday) {}

    private static final List<CodePage> CODE_PAGES = List.of(
            new CodePage(
                    "GBK",
                    "GB18030",
                    code -> (code & 0xff) >= 0xa1 && (between(code, 0xb0a1, 0xd7f9) || between(code, 0xa1a1, 0xa3fe))),
            new CodePage(
                    "Big5", "x-windows-950", code -> between(code, 0xa440, 0xc67e) || between(code, 0xa140, 0xa1fe)),
            new CodePage(
                    "Shift-JIS", "windows-31j", code -> between(code, 0x8140, 0x8396) || between(code, 0x889f, 0x9872)),
            new CodePage("EUC-KR", "x-windows-949", code -> (code & 0xff) >= 0xa1 && between(code, 0xb0a1, 0xc8fe)));
    private static final String RAILWAY_CHARACTERS = "车車次站駅发發発到着始终終时時刻列动動所北南东東西京上海台臺州山新大阪高中里程서울산차대천착";
    private static final int SAMPLE_CHARACTERS = 20_000;
    private static final double LEAST_SCORE = 0.5;
    private static final double DETECTOR_BONUS = 0.02;

    private Encodings() {}

    /** Decodes a file, or throws a {@link BadInputException} where no encoding fits. */
    public static Decoded decode(byte[] bytes, String file) {
        for (String name : List.of("UTF-32LE", "UTF-32BE", "UTF-8", "UTF-16LE", "UTF-16BE")) {
            Charset charset = Charset.forName(name);
            byte[] mark = "\ufeff".getBytes(charset);
            if (bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
                return whole(Arrays.copyOfRange(bytes, mark.length, bytes.length), charset, file);
            }
        }
        Optional<Charset> wide = unmarkedUtf16(bytes);
        if (wide.isPresent()) {
            return whole(bytes, wide.get(), file);
        }
        Optional<String> utf8 = strictly(bytes, StandardCharsets.UTF_8);
        if (utf8.isPresent()) {
            return new Decoded(utf8.get(), "UTF-8");
        }
        String lenient = new String(bytes, StandardCharsets.UTF_8);
        FileKind.checkIsTable(lenient, file);
        long broken = lenient.chars().filter(c -> c == '\ufffd').count();
        if (lenient.chars().filter(c -> c > 0x7f).count() > 5 * broken) {
            throw undecodable(lenient, file);
        }
        return bestCodePage(bytes).orElseThrow(() -> undecodable(lenient, file));
    }

    private static Decoded whole(byte[] bytes, Charset charset, String file) {
        String text = strictly(bytes, charset).orElseThrow(() -> undecodable(new String(bytes, charset), file));
        return new Decoded(text, charset.name());
    }

    /** Digits and separators have a zero byte in UTF-16, always on the same side. */
    private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
        int[] zeros = new int[2];
        int sample = Math.min(bytes.length, SAMPLE_CHARACTERS);
        for (int at = 0; at < sample; at++) {
            zeros[at % 2] += bytes[at] == 0 ? 1 : 0;
        }
        int most = Math.max(zeros[0], zeros[1]);
        if (most * 20 < sample || most < 4 * Math.min(zeros[0], zeros[1]) || most == 0) {
            return Optional.empty();
        }
        return Optional.of(zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
    }

    private static Optional<Decoded> bestCodePage(byte[] bytes) {
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(bytes, 0, Math.min(bytes.length, SAMPLE_CHARACTERS));
        detector.dataEnd();
        String detected = String.valueOf(detector.getDetectedCharset());
        Optional<Decoded> best =
                strictly(bytes, Charset.forName("windows-1252")).map(text -> new Decoded(text, "Windows-1252"));
        double bestScore = best.map(western -> westernScore(western.text())).orElse(0.0);
        for (CodePage page : CODE_PAGES) {
            Optional<String> text = Charset.isSupported(page.charset())
                    ? strictly(bytes, Charset.forName(page.charset()))
                    : Optional.empty();
            if (text.isPresent()) {
                boolean agreed = detected.regionMatches(true, 0, page.name(), 0, 2);
                double score = score(text.get(), page) + (agreed ? DETECTOR_BONUS : 0);
                if (score > bestScore) {
                    bestScore = score;
                    best = Optional.of(new Decoded(text.get(), page.name()));
                }
            }
        }
        return bestScore >= LEAST_SCORE ? best : Optional.empty();
    }

    private static double score(String text, CodePage page) {
        Charset charset = Charset.forName(page.charset());
        return text.chars()
                .filter(c -> c > 0x7f)
                .limit(SAMPLE_CHARACTERS)
                .mapToDouble(c -> {
                    byte[] code = String.valueOf((char) c).getBytes(charset);
                    boolean everyday =
                            code.length == 2 && page.everyday().test((code[0] & 0xff) << 8 | (code[1] & 0xff));
                    return (everyday ? 1 : 0) + (RAILWAY_CHARACTERS.indexOf(c) >= 0 ? 1 : 0);
                })
                .average()
                .orElse(0);
    }

    /** Western text has its accented letters, dashes and hard spaces singly among plain characters. */
    private static double westernScore(String text) {
        int all = 0;
        int fitting = 0;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c > 0x7f) {
                all++;
                boolean single = (at == 0 || text.charAt(at - 1) <= 0x7f)
                        && (at + 1 == text.length() || text.charAt(at + 1) <= 0x7f);
                fitting += single && ((c >= 'À' && c <= 'ÿ') || "\u00a0–—’‘“”…°·".indexOf(c) >= 0) ? 1 : 0;
            }
        }
        return 1.1 * fitting / Math.max(1, all);
    }

    private static boolean between(int code, int first, int last) {
        return code >= first && code <= last;
    }

    private static Optional<String> strictly(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    private static BadInputException undecodable(String lenient, String file) {
        long line = 1
                + lenient.chars()
                        .takeWhile(c -> c != '\ufffd')
                        .filter(c -> c == '\n')
                        .count();
        return new BadInputException(
                new Place(file, "", (int) line, 0),
                "",
                Text.of(
                        "The text is damaged here, or is not all in one of UTF-8, UTF-16, GBK, Big5, Shift-JIS and EUC-KR.",
                        "此处文字已损坏，或文件并非统一采用 UTF-8、UTF-16、GBK、Big5、Shift-JIS、EUC-KR 中的一种编码。"),
                Text.of("Save it from Excel as .xlsx or as \"CSV UTF-8\".", "请在 Excel 中另存为 .xlsx 或“CSV UTF-8”。"));
    }
}
