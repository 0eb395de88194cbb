package org.jiaolu.read.layout;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jiaolu.format.Words;
import org.jiaolu.read.table.Cell;
import org.jiaolu.read.table.TimeCells;
import org.jiaolu.read.table.TimeNotation;

/** What a cell looks like, where no header says what it is. */
final class CellPatterns {
    private static final Pattern NUMBER =
            Pattern.compile("0?[a-z]{0,3} ?\\d{1,6}[a-z]?(/[a-z]{0,2}\\d{1,5}){0,8}次?( ?\\(.*\\)| ?重联|[*※△▲☆★◆])?"
                    + "|\\d[a-gi-z]\\d\\d");
    private static final Pattern PASSING = Pattern.compile("[.·⋯↓↑|‖レ]+|通过?|通過|pass");
    private static final Pattern ROUTE =
            Pattern.compile("([^-—–~～→>至]+?) ?(?:-*>|[-—–~～→至]+| to ) ?([^-—–~～→>至]+?)(?:方向)?");
    private static final int LONGEST_NAME = 60;

    private CellPatterns() {}

    static boolean likeTrainNumber(String text) {
        return !text.isEmpty()
                && text.length() <= LONGEST_NAME
                && NUMBER.matcher(Words.plain(text)).matches();
    }

    /** A time in full. Bare digits count only where the times are written so. */
    static boolean likeTime(Cell cell, TimeNotation notation) {
        String text = cell.text();
        if (text.chars().noneMatch(Character::isDigit)) {
            return false;
        }
        boolean bare = text.chars().allMatch(Character::isDigit);
        if (bare
                && !notation.isCount()
                && notation != TimeNotation.DOTTED
                && (notation != TimeNotation.PACKED || text.length() < 3)) {
            return false;
        }
        return TimeCells.parse(cell, notation).isPresent();
    }

    static boolean likeName(String text) {
        return !text.isEmpty()
                && text.length() <= LONGEST_NAME
                && text.chars().anyMatch(Character::isLetter)
                && !Words.meansNothing(text)
                && !likePassing(text)
                && TimeCells.parse(text).isEmpty();
    }

    static boolean likePassing(String text) {
        return !text.isEmpty()
                && text.length() <= 6
                && PASSING.matcher(Words.plain(text).replace(" ", "")).matches();
    }

    static boolean likeDitto(String text) {
        return List.of("〃", "\"", "″", "同上", "ditto").contains(text);
    }

    /** The two stations of {@code 上海—南京}. */
    static Optional<List<String>> route(String text) {
        Matcher match = ROUTE.matcher(text);
        return text.length() <= LONGEST_NAME && match.matches()
                ? Optional.of(List.of(Words.name(match.group(1)), Words.name(match.group(2))))
                : Optional.empty();
    }
}
