package org.jiaolu.format;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jiaolu.text.Text;

/** A column of a table, and the headers by which it is known. */
public final class Column {
    private static final Pattern BRACKETS = Pattern.compile("[(\\[【]([^()\\[\\]【】]*)[)\\]】]");
    private static final Pattern SCRIPT_CHANGE =
            Pattern.compile("(?<=\\p{IsHan})[/|,]?(?=[a-z])|(?<=[a-z0-9])[/|,]?(?=\\p{IsHan})");

    /** No column of ours is in these units, so a header that names one must not be taken for it. */
    private static final Set<String> FOREIGN_UNITS =
            Set.of("mi", "mile", "miles", "英里", "米", "metres", "meters", "sec", "seconds", "秒", "万公里", "万km");

    private static final int LONGEST_HEADER = 80;

    private final Text name;
    private final boolean required;
    private final Set<String> keys;

    private Column(String english, String chinese, boolean required, String... spellings) {
        this.name = new Text(english, chinese);
        this.required = required;
        this.keys = Stream.concat(Stream.of(english, chinese), Arrays.stream(spellings))
                .map(Words::key)
                .collect(Collectors.toUnmodifiableSet());
    }

    /** A column that the table must have, and every row must fill. Case, spaces and underscores never matter. */
    public static Column required(String english, String chinese, String... otherSpellings) {
        return new Column(english, chinese, true, otherSpellings);
    }

    public static Column optional(String english, String chinese, String... otherSpellings) {
        return new Column(english, chinese, false, otherSpellings);
    }

    /** The header that we write. */
    public Text name() {
        return name;
    }

    public boolean isRequired() {
        return required;
    }

    public boolean matches(String header) {
        return among(header, List.of(this)).isPresent();
    }

    /**
     * The column that a header stands for: as it is, without a remark in brackets, or in two languages of which both
     * agree.
     */
    public static Optional<Column> among(String header, List<Column> columns) {
        List<String> readings = readings(header);
        for (String key : readings) {
            for (Column column : columns) {
                if (column.keys.contains(key)) {
                    return Optional.of(column);
                }
            }
        }
        List<String> halves =
                readings.isEmpty() ? List.of() : List.of(SCRIPT_CHANGE.split(readings.get(readings.size() - 1), -1));
        return halves.size() == 2
                ? columns.stream()
                        .filter(column -> column.keys.containsAll(halves))
                        .findFirst()
                : Optional.empty();
    }

    /** A header as {@link Words#key} gives it, and then without any remark in brackets. */
    public static List<String> readings(String header) {
        if (header.isEmpty() || header.length() > LONGEST_HEADER) {
            return List.of();
        }
        String key = Words.key(header);
        Matcher remark = BRACKETS.matcher(key);
        return remark.find() && !FOREIGN_UNITS.contains(remark.group(1))
                ? List.of(key, remark.replaceAll(""))
                : List.of(key);
    }

    @Override
    public String toString() {
        return name.en();
    }
}
