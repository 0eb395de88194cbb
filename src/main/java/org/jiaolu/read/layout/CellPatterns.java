package org.jiaolu.read.layout;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jiaolu.format.Words;
import org.jiaolu.read.table.Cell;
import org.jiaolu.read.table.ClockTime;
import org.jiaolu.read.table.TimeCells;
import org.jiaolu.read.table.TimeNotation;

/** What a cell looks like, where no header says what it is. */
final class CellPatterns {
    private static final Pattern NUMBER =
            Pattern.compile("0?[a-z]{0,3} ?\\d{1,6}[a-z]?(/[a-z]{0,2}\\d{1,5}){0,8}次?( ?\\(.*\\)| ?重联|[*※△▲☆★◆])?"
                    + "|\\d[a-gi-z]\\d\\d");
    private static final Pattern PASSING = Pattern.compile("[.·⋯↓↑|‖レ]+|通过?|通過|pass");
    private static final Pattern END_MARK = Pattern.compile("=+|始发站?|终到站?|终点站?|起点站?|始|终");

    /** A time with its figures struck out, as {@code --:--} and {@code xxxxx}. */
    private static final Pattern STRUCK_OUT = Pattern.compile("[\\p{Pd}─_.:x×✕╳/ ]{2,12}|[×✕╳]");

    private static final Pattern HOURLESS = Pattern.compile(":?\\d\\d?|\\d\\d? ?\\d\\d");
    private static final Pattern SPACED_SECONDS = Pattern.compile("(\\d{1,2}:\\d\\d) ([0-5]\\d)");
    private static final Pattern TRACK =
            Pattern.compile("(?:\\d{1,2}|(?=[ivx])x{0,3}(?:i[vx]|v?i{0,3})) ?(?:[a-g]|股?道|股|番線?|站?台)?");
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
        if (!hasDigit(cell)) {
            return false;
        }
        boolean bare = StringUtils.isNumeric(text);
        if (bare
                && !notation.isCount()
                && notation != TimeNotation.DOTTED
                && (notation != TimeNotation.PACKED || text.length() < 3)) {
            return false;
        }
        return time(cell, notation).isPresent();
    }

    /** A cell's time, where its seconds may stand apart, as in {@code 13:03 40}. */
    static Optional<ClockTime> time(Cell cell, TimeNotation notation) {
        return TimeCells.parse(cell, notation).or(() -> {
            Matcher spaced = SPACED_SECONDS.matcher(Words.plain(cell.text()));
            return spaced.matches() ? TimeCells.parse(spaced.group(1) + spaced.group(2)) : Optional.empty();
        });
    }

    /** A time that nothing else could be taken for. */
    static boolean likeClock(Cell cell) {
        return (cell.text().indexOf(':') > 0 || cell.text().indexOf('：') > 0)
                && CallSequence.holdsTime(cell, TimeNotation.CLOCK);
    }

    /** Figures that may be minutes, or minutes and seconds. */
    static boolean likeHourless(Cell cell) {
        String text = cell.text();
        return !text.isEmpty()
                && text.length() <= 5
                && text.indexOf(':') <= 0
                && HOURLESS.matcher(Words.plain(text)).matches();
    }

    static boolean hasDigit(Cell cell) {
        String text = cell.text();
        for (int at = 0; at < text.length(); at++) {
            if (Character.isDigit(text.charAt(at))) {
                return true;
            }
        }
        return false;
    }

    /** Such as 3, 3A, Ⅱ or IV道. */
    static boolean likeTrack(String text) {
        return text.length() <= 6 && TRACK.matcher(Words.plain(text)).matches();
    }

    /** Nothing, or a mark that in any sheet says that a train has no time here. */
    static boolean likeNoTime(String text) {
        return Words.meansNothing(text)
                || (!Character.isDigit(text.charAt(0))
                        && (likePassing(text) || END_MARK.matcher(text).matches() || isStruckOut(text)));
    }

    private static boolean isStruckOut(String text) {
        return STRUCK_OUT.matcher(Words.plain(text)).matches();
    }

    static boolean likeName(String text) {
        return !text.isEmpty()
                && text.length() <= LONGEST_NAME
                && text.chars().anyMatch(Character::isLetter)
                && !Words.meansNothing(text)
                && !likePassing(text)
                && !isStruckOut(text)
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
