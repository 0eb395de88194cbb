package org.jiaolu.read.qetrc;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jiaolu.read.table.Encodings;
import org.jiaolu.read.table.FileFaults;
import org.jiaolu.read.table.SizeLimits;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;

/**
 * A train graph: one JSON object with {@code line}, perhaps more {@code lines}, {@code trains} and {@code circuits}.
 * Its text is kept, so that the circuits can be replaced and every other character left alone.
 */
public final class GraphFile {
    public static final ObjectMapper JSON = new ObjectMapper(JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(64)
                    .maxTokenCount(GraphFile.MOST_TOKENS)
                    .build())
            .build());
    private static final int MOST_TOKENS = 30_000_000;
    private static final int HOURS_A_DAY = 24;

    /** A circuit, and its text. */
    public record Circuit(JsonNode node, String text) {}

    /** A saved choice of trains, and where its list of circuits stands in the text. */
    private record Filter(String name, List<JsonNode> circuits, int start, int end) {
        List<JsonNode> without(Set<String> names) {
            return circuits.stream()
                    .filter(each -> !names.contains(each.asText()))
                    .toList();
        }

        boolean namesAny(Set<String> names) {
            return without(names).size() < circuits.size();
        }
    }

    private record Replacement(int start, int end, String text) {}

    public final String file;
    final List<ListedTrain> trains = new ArrayList<>();
    final List<JsonNode> lines = new ArrayList<>();
    public final List<Circuit> circuits = new ArrayList<>();
    private final String text;
    private final boolean marked;
    private final List<Filter> filters = new ArrayList<>();
    private int circuitsStart = -1;
    private int circuitsEnd;

    private GraphFile(String file, String text, boolean marked) {
        this.file = file;
        this.text = text;
        this.marked = marked;
    }

    public static GraphFile read(Path path) {
        String file = path.toString();
        try {
            SizeLimits.checkFileSize(file, Files.size(path));
            byte[] bytes = Files.readAllBytes(path);
            boolean marked = new String(bytes, 0, Math.min(3, bytes.length), StandardCharsets.UTF_8).equals("\ufeff");
            GraphFile graph = new GraphFile(file, decode(bytes, file), marked);
            graph.parse();
            return graph;
        } catch (StreamConstraintsException e) {
            throw new BadInputException(
                            Place.of(file),
                            "",
                            Text.of(
                                    "This file is larger or more deeply nested than the limit for a train graph.",
                                    "该文件的大小或嵌套层数超过了运行图文件的上限。"),
                            Text.of("Save only the lines and trains that you plan.", "请只保存需要编制的线路和车次。"))
                    .causedBy(e);
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            throw new BadInputException(
                            new Place(file, "", at == null ? 0 : Math.max(0, at.getLineNr()), 0),
                            "",
                            Text.of(
                                    "The train graph is damaged or was cut short, at character {0} of this line.",
                                    "运行图文件在此行第 {0} 个字符处损坏或不完整。", at == null ? 1 : at.getColumnNr()),
                            Text.of("Copy it again, or save it anew from qETRC.", "请重新复制，或用 qETRC 重新保存。"))
                    .causedBy(e);
        } catch (IOException e) {
            throw FileFaults.because(file, e);
        }
    }

    /** The reader of tables refuses a text that opens like JSON, so the opening brace is kept from it. */
    private static String decode(byte[] bytes, String file) {
        if (bytes.length < 2 || bytes[0] != '{' || bytes[1] == 0) {
            return Encodings.decode(bytes, file).text();
        }
        bytes[0] = '_';
        return "{" + Encodings.decode(bytes, file).text().substring(1);
    }

    private void parse() throws IOException {
        if (!text.stripLeading().startsWith("{")) {
            throw notAGraph();
        }
        boolean hasTrains = false;
        try (JsonParser parser = JSON.createParser(text.toCharArray())) {
            parser.nextToken();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String name = parser.currentName();
                boolean array = parser.nextToken() == JsonToken.START_ARRAY;
                if (name.equals("trains") && array) {
                    hasTrains = true;
                    parseTrains(parser);
                } else if (name.equals("circuits")) {
                    parseCircuits(parser, array);
                } else if (name.equals("line")) {
                    lines.add(0, JSON.readTree(parser));
                } else if (name.equals("lines") && array) {
                    JSON.<JsonNode>readTree(parser).forEach(lines::add);
                } else if (name.equals("filters") && array) {
                    parseFilters(parser);
                } else if (name.equals("options")) {
                    checkPeriod(JSON.readTree(parser));
                } else {
                    parser.skipChildren();
                }
            }
            if (!hasTrains || parser.nextToken() != null) {
                throw notAGraph();
            }
        }
    }

    private void parseTrains(JsonParser parser) throws IOException {
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            int line = parser.currentTokenLocation().getLineNr();
            Place place = new Place(file, "", line > 1 ? line : 0, 0);
            trains.add(ListedTrain.of(JSON.readTree(parser), trains.size() + 1, place));
            SizeLimits.checkTrains(file, trains.size());
        }
    }

    private void parseCircuits(JsonParser parser, boolean array) throws IOException {
        circuitsStart = (int) parser.currentTokenLocation().getCharOffset();
        if (!array) {
            if (parser.currentToken() != JsonToken.VALUE_NULL) {
                throw notAGraph();
            }
            circuitsEnd = circuitsStart + "null".length();
            return;
        }
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            int start = (int) parser.currentTokenLocation().getCharOffset();
            JsonNode node = JSON.readTree(parser);
            if (!node.isObject()) {
                throw notAGraph();
            }
            circuits.add(new Circuit(
                    node, text.substring(start, (int) parser.currentLocation().getCharOffset())));
        }
        circuitsEnd = (int) parser.currentLocation().getCharOffset();
    }

    private void parseFilters(JsonParser parser) throws IOException {
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (parser.currentToken() == JsonToken.START_OBJECT) {
                parseFilter(parser);
            } else {
                parser.skipChildren();
            }
        }
    }

    private void parseFilter(JsonParser parser) throws IOException {
        String name = "";
        List<JsonNode> named = new ArrayList<>();
        int start = 0;
        int end = 0;
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String field = parser.currentName();
            if (parser.nextToken() == JsonToken.START_ARRAY && field.equals("routings")) {
                start = (int) parser.currentTokenLocation().getCharOffset();
                JSON.<JsonNode>readTree(parser).forEach(named::add);
                end = (int) parser.currentLocation().getCharOffset();
            } else {
                name = field.equals("name") ? parser.getText() : name;
                parser.skipChildren();
            }
        }
        filters.add(new Filter(name, named, start, end));
    }

    private void checkPeriod(JsonNode options) {
        int hours = options.path("period_hours").asInt(HOURS_A_DAY);
        if (hours != HOURS_A_DAY) {
            throw new BadInputException(
                    Place.of(file),
                    "",
                    Text.of("This train graph repeats every {0} hours, not every day.", "该运行图的周期为 {0} 小时，不是一天。", hours),
                    Text.of("Save the trains of one day in a graph of 24 hours.", "请将一天的车次另存为周期 24 小时的运行图。"));
        }
    }

    private BadInputException notAGraph() {
        return new BadInputException(
                Place.of(file),
                "",
                Text.of("This is not a train graph of qETRC or pyETRC.", "这不是 qETRC 或 pyETRC 的运行图文件。"),
                Text.of(
                        "Open it in qETRC and save it as .pyetgr; give a file of another kind its own ending.",
                        "请用 qETRC 打开并另存为 .pyetgr；如为其他类型的文件，请改用相应的扩展名。"));
    }

    /** The names of the filters that choose any of these circuits. */
    public List<String> filtersNaming(Set<String> circuitNames) {
        return filters.stream()
                .filter(filter -> filter.namesAny(circuitNames))
                .map(Filter::name)
                .toList();
    }

    /** The whole text, with these circuits in place of its own, and no filter naming one that is deleted. */
    public String withCircuits(List<String> written, Set<String> deleted) {
        String array = "[" + String.join(",", written) + "]";
        int end = text.lastIndexOf('}');
        List<Replacement> changes = new ArrayList<>();
        changes.add(
                circuitsStart < 0
                        ? new Replacement(end, end, ",\"circuits\":" + array)
                        : new Replacement(circuitsStart, circuitsEnd, array));
        filters.stream()
                .filter(filter -> filter.namesAny(deleted))
                .forEach(filter -> changes.add(new Replacement(
                        filter.start(), filter.end(), filter.without(deleted).toString())));
        changes.sort(Comparator.comparingInt(Replacement::start).reversed());
        StringBuilder whole = new StringBuilder(text);
        changes.forEach(change -> whole.replace(change.start(), change.end(), change.text()));
        return (marked ? "\ufeff" : "") + whole;
    }
}
