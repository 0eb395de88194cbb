package org.jiaolu.read.table;

import java.io.CharConversionException;
import java.io.EOFException;
import java.io.IOException;
import java.io.UnsupportedEncodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jiaolu.text.Text;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Streams an .xlsx file with SAX, in time and memory linear in its cells. POI's XSSFReader is not used: with its
 * cell handler it takes 2.2 CPU seconds from cold on a national timetable of 3 MB, where this takes 1.0, and that
 * handler passes over merged ranges, hidden rows and strike-through.
 */
final class XlsxReader {
    private static final String WORKBOOK = "xl/workbook.xml";
    private static final String PROPERTIES = "docProps/custom.xml";

    /** Formulas are worked out in memory, which is affordable only for a workbook that unpacks to this or less. */
    private static final long EVALUATED_BYTES = 20L << 20;

    private XlsxReader() {}

    static Book read(Path path, String file) throws IOException {
        SizeLimits capacity = new SizeLimits(file);
        try (ZipFile zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
            XlsxParts parts = new XlsxParts(zip, capacity);
            if (!parts.has(WORKBOOK)) {
                throw FileFaults.otherKind(file, kindOf(parts));
            }
            Contents contents = new Contents();
            parts.parse(WORKBOOK, contents);
            parts.parse("xl/_rels/workbook.xml.rels", contents);
            if (parts.has(PROPERTIES)) {
                parts.parse(PROPERTIES, contents);
            }
            XlsxStyles styles = new XlsxStyles();
            XlsxStrings strings = new XlsxStrings();
            for (Map.Entry<String, DefaultHandler> shared :
                    Map.of("styles", styles, "sharedStrings", strings).entrySet()) {
                String part = contents.partsByType.get(shared.getKey());
                if (part != null && parts.has(part)) {
                    parts.parse(part, shared.getValue());
                }
            }
            List<Sheet> sheets = new ArrayList<>();
            boolean unevaluated = false;
            for (Tab tab : contents.tabs) {
                SheetBuilder sheet = new SheetBuilder(file, tab.name(), capacity);
                sheet.hidden = tab.hidden();
                XlsxCells cells = new XlsxCells(sheet, strings, styles, contents.from1904, contents.staleFormulas);
                String part = contents.partsById.get(tab.id());
                if (part != null) {
                    parts.parse(part, cells);
                }
                unevaluated |= cells.hasFormulaToWorkOut();
                sheets.add(sheet.build());
            }
            boolean evaluate = unevaluated && parts.unpackedBytes() <= EVALUATED_BYTES;
            return new Book(
                    file, evaluate ? PoiReader.evaluated(path, file).orElse(sheets) : sheets, contents.properties);
        } catch (ZipException
                | EOFException
                | UnsupportedEncodingException
                | CharConversionException
                | SAXException
                | DamagedDataException e) {
            throw FileFaults.damaged(file).causedBy(e);
        }
    }

    private static Text kindOf(XlsxParts parts) {
        if (parts.has("xl/workbook.bin")) {
            return Text.of("a binary workbook (.xlsb)", "二进制工作簿（.xlsb）");
        }
        if (parts.has("word/document.xml")) {
            return Text.of("a Word document", "Word 文档");
        }
        return parts.has("content.xml")
                ? Text.of("an OpenDocument file", "OpenDocument 文件")
                : Text.of("a zip archive", "zip 压缩包");
    }

    private record Tab(String name, String id, boolean hidden) {}

    /** The workbook's list of sheets, the parts that hold them, and its custom properties. */
    private static final class Contents extends DefaultHandler {
        final List<Tab> tabs = new ArrayList<>();
        final Map<String, String> partsById = new HashMap<>();
        final Map<String, String> partsByType = new HashMap<>();
        final Map<String, String> properties = new HashMap<>();
        boolean from1904;
        boolean staleFormulas;
        private String property = "";

        @Override
        public void startElement(String uri, String element, String qualified, Attributes attributes) {
            switch (element) {
                case "workbookPr" -> from1904 = XlsxCells.isTrue(attributes.getValue("date1904"));
                case "calcPr" ->
                    staleFormulas = XlsxCells.isTrue(attributes.getValue("fullCalcOnLoad"))
                            || "0".equals(attributes.getValue("calcCompleted"));
                case "sheet" ->
                    tabs.add(new Tab(
                            value(attributes, "name"),
                            value(attributes, "id"),
                            value(attributes, "state").endsWith("idden")));
                case "Relationship" -> {
                    String target = value(attributes, "Target");
                    String part = target.startsWith("/") ? target : "xl/" + target;
                    String type = value(attributes, "Type");
                    partsById.put(value(attributes, "Id"), part);
                    partsByType.put(type.substring(type.lastIndexOf('/') + 1), part);
                }
                case "property" -> property = value(attributes, "name");
                default -> {}
            }
        }

        @Override
        public void characters(char[] text, int start, int length) {
            if (!property.isEmpty()) {
                properties.merge(property, new String(text, start, length), String::concat);
            }
        }

        @Override
        public void endElement(String uri, String element, String qualified) {
            if (element.equals("property")) {
                properties.computeIfPresent(property, (name, value) -> value.strip());
                property = "";
            }
        }

        private static String value(Attributes attributes, String localName) {
            for (int index = 0; index < attributes.getLength(); index++) {
                if (attributes.getLocalName(index).equals(localName)) {
                    return Objects.requireNonNullElse(attributes.getValue(index), "");
                }
            }
            return "";
        }
    }
}
