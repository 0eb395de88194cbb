package org.jiaolu.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The console of Chinese Windows shows a question mark for any sign that GBK lacks. */
class ChineseConsoleTest {
    private static final String LITERAL = "\"(?:[^\"\\\\\\n]|\\\\.)*+\"";

    /** What never reaches a Chinese console: comments, the English of a message, and what readers look for. */
    private static final Pattern NOT_SHOWN = Pattern.compile("(?m)^\\s*(?:/?\\*|//).*|'(?:[^'\\\\]|\\\\.)'"
            + "|(?:Text\\.of|new Text|Pattern\\.compile|replaceAll|replace)\\(\\s*(?:" + LITERAL + "[\\s+]*)++");

    private static final Pattern NOT_SHOWN_OR_LITERAL = Pattern.compile(NOT_SHOWN + "|(" + LITERAL + ")");
    private static final Pattern SENTENCE = Pattern.compile("\\{\\d}|[，。：；]");

    @Test
    void everyChineseMessageEncodesInGbk() throws IOException {
        List<String> unfit = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                boolean reader = file.startsWith("src/main/java/org/jiaolu/read");
                unfit(Files.readString(file), reader).forEach(text -> unfit.add(file.getFileName() + ": " + text));
            }
        }

        assertThat(unfit).isEmpty();
    }

    @Test
    void aSignIsFoundInAMessageAndInTextForBothLanguages() {
        assertThat(unfit("Text.of(\"{0} min²\", \"{0} 分²\"); a + \"⇒\" + b", false))
                .containsExactly("\"{0} 分²\"", "\"⇒\"");
    }

    /** Readers also hold spellings in other scripts, so only their sentences count. */
    private static List<String> unfit(String source, boolean reader) {
        CharsetEncoder gbk = Charset.forName("GBK").newEncoder();
        return NOT_SHOWN_OR_LITERAL
                .matcher(source)
                .results()
                .filter(match -> match.group(1) != null)
                .map(MatchResult::group)
                .filter(text -> !gbk.canEncode(text)
                        && (!reader || SENTENCE.matcher(text).find()))
                .toList();
    }
}
