package org.jiaolu.read.table;

import static org.jiaolu.read.table.DamagedDataException.parsed;
import static org.jiaolu.read.table.DamagedDataException.require;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.util.XMLHelper;
import org.jiaolu.format.Words;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** Reads a workbook in the "XML Spreadsheet 2003" format. */
final class XmlSpreadsheetReader extends DefaultHandler {
    private static final String NAMESPACE = "urn:schemas-microsoft-com:office:spreadsheet";
    private static final int SAMPLE_CHARACTERS = 4096;

    private final String file;
    private final SizeLimits capacity;
    private final List<Sheet> sheets = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private SheetBuilder sheet;
    private int row;
    private int column;
    private int lastColumn;
    private String type = "";
    private boolean inText;
    private boolean inComment;

    private XmlSpreadsheetReader(String file) {
        this.file = file;
        capacity = new SizeLimits(file);
        sheet = new SheetBuilder(file, "", capacity);
    }

    static boolean recognises(String text) {
        String start = text.substring(0, Math.min(text.length(), SAMPLE_CHARACTERS));
        return HtmlReader.recognises(start) && start.contains(NAMESPACE) && start.matches("(?s).*<(ss:)?Workbook.*");
    }

    static List<Sheet> read(String text, String file) throws IOException {
        XmlSpreadsheetReader handler = new XmlSpreadsheetReader(file);
        try {
            XMLReader reader = XMLHelper.newXMLReader();
            reader.setContentHandler(handler);
            reader.setErrorHandler(handler);
            reader.parse(new InputSource(new StringReader(Words.trim(text))));
        } catch (SAXException | DamagedDataException e) {
            throw FileFaults.damaged(file).causedBy(e);
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
        return handler.sheets;
    }

    @Override
    public void startElement(String uri, String element, String qualified, Attributes attributes) {
        switch (element) {
            case "Worksheet" -> {
                sheet = new SheetBuilder(file, attribute(attributes, "Name"), capacity);
                row = 0;
                lastColumn = 0;
            }
            case "Column" -> {
                column = number(attributes, "Index", lastColumn + 1);
                lastColumn = column + number(attributes, "Span", 0);
                capacity.checkPosition(row, lastColumn);
                sheet.hiddenColumns.set(column, lastColumn + 1, number(attributes, "Hidden", 0) == 1);
            }
            case "Row" -> {
                row = number(attributes, "Index", row + 1) + number(attributes, "Span", 0);
                lastColumn = 0;
                sheet.hiddenRows.set(row, number(attributes, "Hidden", 0) == 1);
            }
            case "Cell" -> startCell(attributes);
            case "Comment" -> inComment = true;
            case "Data", "Visible" -> {
                type = attribute(attributes, "Type");
                text.setLength(0);
                inText = true;
            }
            default -> {}
        }
    }

    private void startCell(Attributes attributes) {
        column = number(attributes, "Index", lastColumn + 1);
        lastColumn = column + number(attributes, "MergeAcross", 0);
        int lastRow = row + number(attributes, "MergeDown", 0);
        require(row > 0 && column > 0, "a cell outside the sheet");
        capacity.checkPosition(row, lastColumn);
        if (lastColumn > column || lastRow > row) {
            sheet.merge(new CellRangeAddress(row - 1, lastRow - 1, column - 1, lastColumn - 1));
        }
    }

    private static String attribute(Attributes attributes, String name) {
        return Objects.requireNonNullElse(
                attributes.getValue(NAMESPACE, name), Objects.requireNonNullElse(attributes.getValue(name), ""));
    }

    private int number(Attributes attributes, String name, int otherwise) {
        String written = attribute(attributes, name);
        int number = written.isEmpty() ? otherwise : parsed(() -> Integer.parseInt(written));
        require(number >= 0 && number <= SizeLimits.ROWS, "an index outside the sheet");
        return number;
    }

    @Override
    public void characters(char[] chars, int start, int length) {
        if (inText) {
            text.append(chars, start, length);
        }
    }

    @Override
    public void endElement(String uri, String element, String qualified) {
        switch (element) {
            case "Worksheet" -> sheets.add(sheet.build());
            case "Comment" -> inComment = false;
            case "Visible" -> {
                sheet.hidden = text.indexOf("Hidden") >= 0;
                inText = false;
            }
            case "Data" -> {
                if (!inComment && row > 0 && column > 0) {
                    sheet.put(row, column, value(Words.trim(text.toString())));
                }
                inText = false;
            }
            default -> {}
        }
    }

    private CellValue value(String saved) {
        return switch (saved.isEmpty() ? "" : type) {
            case "Number" -> CellValue.number(parsed(() -> Double.parseDouble(saved)), CellValue.Format.PLAIN, false);
            case "DateTime" -> parsed(() -> CellValue.iso(saved, CellValue.Format.DATE));
            case "Boolean" -> CellValue.text(saved.equals("1") ? "TRUE" : "FALSE");
            case "Error" -> CellValue.error(saved);
            default -> CellValue.text(saved);
        };
    }
}
