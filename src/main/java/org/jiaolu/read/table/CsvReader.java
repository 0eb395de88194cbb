package org.jiaolu.read.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jiaolu.format.CsvGuard;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;

/** Reads a text table, finding its encoding and its separator. Rows are numbered as Excel would show them. */
final class CsvReader {
    private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|', '，', '；');
    private static final Pattern DECLARED = Pattern.compile("\"?sep=(.)\"?[\\r\\n]", Pattern.CASE_INSENSITIVE);
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final Pattern SPACES = Pattern.compile("[ \u3000\u00a0]+");
    private static final Pattern WIDE_SPACES = Pattern.compile("[ \u3000\u00a0]{2,}");
    private static final int SAMPLE_CHARACTERS = 100_000;

    private CsvReader() {}

    static Sheet read(Encodings.Decoded decoded, String file) throws IOException {
        String text = decoded.text();
        Matcher declared = DECLARED.matcher(text);
        char separator;
        if (declared.lookingAt()) {
            separator = declared.group(1).charAt(0);
            text = text.substring(declared.end() - 1);
        } else {
            separator = separator(text);
        }
        SheetBuilder sheet = new SheetBuilder(file, tableName(file), new SizeLimits(file));
        sheet.csv = true;
        sheet.decimalComma = separator == ';';
        sheet.format = Text.of("{0}, separated by {1}", "{0} 编码，以{1}分隔", decoded.encoding(), nameOf(separator));
        if (separator == ' ') {
            fill(sheet, columnsAsTabs(text), '\t');
        } else {
            fill(sheet, text, separator == '"' ? ',' : separator);
        }
        return sheet.build();
    }

    /** A file's name without its folder and extension. */
    static String tableName(String file) {
        return file.replaceFirst("(?s)^.*[/\\\\]", "").replaceFirst("\\.[^.]*$", "");
    }

    private static void fill(SheetBuilder sheet, String text, char separator) throws IOException {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(separator != '\t')
                .get();
        int row = 0;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                row++;
                for (int column = 0; column < record.size(); column++) {
                    sheet.put(row, column + 1, CellValue.text(CsvGuard.unguarded(record.get(column))));
                }
            }
        } catch (UncheckedIOException e) {
            throw new BadInputException(
                            new Place(sheet.file, "", row + 1, 0),
                            "",
                            Text.of(
                                    "A quotation mark in this row is not closed where its cell ends.",
                                    "此行的引号没有在单元格结束处闭合。"),
                            Text.of("Remove or close it; check also that the file is complete.", "请删去或补全引号，并检查文件是否完整。"))
                    .causedBy(e);
        }
    }

    /** The separator that gives the most lines of equal width; of two such, the one that gives more columns. */
    private static char separator(String text) {
        String sample = QUOTED.matcher(text.substring(0, Math.min(text.length(), SAMPLE_CHARACTERS)))
                .replaceAll("q");
        List<String> lines = sample.lines().filter(line -> !line.isBlank()).toList();
        char best = ',';
        long bestScore = 0;
        for (char separator : SEPARATORS) {
            Map<Long, Integer> linesByCount = new HashMap<>();
            lines.forEach(line ->
                    linesByCount.merge(line.chars().filter(c -> c == separator).count(), 1, Integer::sum));
            linesByCount.remove(0L);
            int holding =
                    linesByCount.values().stream().mapToInt(Integer::intValue).sum();
            for (Map.Entry<Long, Integer> width : linesByCount.entrySet()) {
                long score = (holding + width.getValue()) * 1000L + Math.min(999, width.getKey());
                if (score > bestScore && holding * 3 >= lines.size()) {
                    bestScore = score;
                    best = separator;
                }
            }
        }
        boolean spaced = lines.stream()
                                .filter(line -> SPACES.split(line.strip(), -1).length > 1)
                                .count()
                        * 10
                > lines.size() * 9L;
        return bestScore == 0 && spaced ? ' ' : best;
    }

    /** Where columns are lined up with runs of spaces, a single space belongs to a name. */
    private static String columnsAsTabs(String text) {
        List<String> lines = text.lines().map(String::strip).toList();
        boolean linedUp =
                lines.stream().filter(line -> WIDE_SPACES.matcher(line).find()).count() * 2 > lines.size();
        Pattern gap = Pattern.compile("(\"[^\"]*+\")|" + (linedUp ? WIDE_SPACES : SPACES).pattern());
        return gap.matcher(String.join("\n", lines)).replaceAll(match -> match.group(1) == null ? "\t" : "$1");
    }

    private static Text nameOf(char separator) {
        return switch (separator) {
            case '\t' -> Text.of("tabs", "制表符");
            case ' ' -> Text.of("spaces", "空格");
            case ',', '，' -> Text.of("commas", "逗号");
            case ';', '；' -> Text.of("semicolons", "分号");
            default -> Text.of("\"{0}\"", "“{0}”", separator);
        };
    }
}
