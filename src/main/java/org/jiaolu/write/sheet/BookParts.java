package org.jiaolu.write.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jiaolu.diagram.Markup;
import org.jiaolu.format.Stamp;

/** The parts of a workbook that list its sheets and tie its other parts together. */
final class BookParts {
    private static final String OFFICE_TYPE = "application/vnd.openxmlformats-officedocument.";

    private BookParts() {}

    /**
     * A sheet that has been written.
     *
     * @param printTitles the columns and rows repeated on each page, as absolute ranges
     * @param filter the absolute range of its filter; empty for none
     */
    record Entry(String name, boolean hasDrawing, List<String> printTitles, String filter) {}

    /** @param type the last word of the relationship's type */
    record Relation(String type, String target) {}

    static void write(Archive archive, List<Entry> sheets, Map<String, String> properties) {
        archive.add("xl/workbook.xml", workbook(sheets));
        List<Relation> parts = new ArrayList<>();
        for (int number = 1; number <= sheets.size(); number++) {
            parts.add(new Relation("worksheet", "worksheets/sheet" + number + ".xml"));
        }
        parts.add(new Relation("styles", "styles.xml"));
        parts.add(new Relation("sharedStrings", "sharedStrings.xml"));
        archive.add("xl/_rels/workbook.xml.rels", relations(parts));
        archive.add(Stamp.PART, properties(properties));
        archive.add(
                "_rels/.rels",
                relations(List.of(
                        new Relation("officeDocument", "xl/workbook.xml"),
                        new Relation("custom-properties", Stamp.PART))));
        archive.add("[Content_Types].xml", contentTypes(sheets));
    }

    /** Their ids are rId1, rId2, … in order. */
    static CharSequence relations(List<Relation> relations) {
        StringBuilder xml = new StringBuilder(
                "<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">");
        for (int i = 0; i < relations.size(); i++) {
            xml.append("<Relationship Id=\"rId")
                    .append(i + 1)
                    .append("\" Type=\"" + Archive.RELATIONS + "/")
                    .append(relations.get(i).type())
                    .append("\" Target=\"")
                    .append(relations.get(i).target())
                    .append("\"/>");
        }
        return xml.append("</Relationships>");
    }

    private static CharSequence workbook(List<Entry> sheets) {
        StringBuilder xml = new StringBuilder("<workbook xmlns=\"" + Archive.SPREADSHEET + "\" xmlns:r=\""
                + Archive.RELATIONS + "\"><workbookPr date1904=\"0\"/><bookViews><workbookView xWindow=\"0\""
                + " yWindow=\"0\" windowWidth=\"24000\" windowHeight=\"14000\" tabRatio=\"850\"/></bookViews><sheets>");
        StringBuilder names = new StringBuilder();
        for (int i = 0; i < sheets.size(); i++) {
            Entry sheet = sheets.get(i);
            xml.append("<sheet name=\"")
                    .append(Markup.escape(sheet.name()))
                    .append("\" sheetId=\"")
                    .append(i + 1)
                    .append("\" r:id=\"rId")
                    .append(i + 1)
                    .append("\"/>");
            if (!sheet.filter().isEmpty()) {
                definedName(names, "_xlnm._FilterDatabase\" hidden=\"1", i, sheet, List.of(sheet.filter()));
            }
            if (!sheet.printTitles().isEmpty()) {
                definedName(names, "_xlnm.Print_Titles", i, sheet, sheet.printTitles());
            }
        }
        xml.append("</sheets>");
        if (!names.isEmpty()) {
            xml.append("<definedNames>").append(names).append("</definedNames>");
        }
        return xml.append("</workbook>");
    }

    private static void definedName(StringBuilder xml, String name, int index, Entry sheet, List<String> ranges) {
        xml.append("<definedName name=\"")
                .append(name)
                .append("\" localSheetId=\"")
                .append(index)
                .append("\">");
        for (int i = 0; i < ranges.size(); i++) {
            xml.append(i == 0 ? "'" : ",'")
                    .append(Markup.escape(sheet.name()))
                    .append("'!")
                    .append(ranges.get(i));
        }
        xml.append("</definedName>");
    }

    private static CharSequence properties(Map<String, String> properties) {
        StringBuilder xml = new StringBuilder(
                "<Properties xmlns=\"http://schemas.openxmlformats.org/officeDocument/2006/custom-properties\""
                        + " xmlns:vt=\"http://schemas.openxmlformats.org/officeDocument/2006/docPropsVTypes\">");
        int id = 2;
        for (Map.Entry<String, String> property : properties.entrySet()) {
            xml.append("<property fmtid=\"{D5CDD505-2E9C-101B-9397-08002B2CF9AE}\" pid=\"")
                    .append(id++)
                    .append("\" name=\"")
                    .append(Markup.escape(property.getKey()))
                    .append("\"><vt:lpwstr>")
                    .append(Markup.escape(property.getValue()))
                    .append("</vt:lpwstr></property>");
        }
        return xml.append("</Properties>");
    }

    private static CharSequence contentTypes(List<Entry> sheets) {
        StringBuilder xml =
                new StringBuilder("<Types xmlns=\"http://schemas.openxmlformats.org/package/2006/content-types\">"
                        + "<Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
                        + "<Default Extension=\"emf\" ContentType=\"image/x-emf\"/>"
                        + "<Default Extension=\"xml\" ContentType=\"application/xml\"/>");
        contentType(xml, "xl/workbook.xml", "spreadsheetml.sheet.main");
        contentType(xml, "xl/styles.xml", "spreadsheetml.styles");
        contentType(xml, "xl/sharedStrings.xml", "spreadsheetml.sharedStrings");
        contentType(xml, Stamp.PART, "custom-properties");
        for (int number = 1; number <= sheets.size(); number++) {
            contentType(xml, "xl/worksheets/sheet" + number + ".xml", "spreadsheetml.worksheet");
            if (sheets.get(number - 1).hasDrawing()) {
                contentType(xml, "xl/drawings/drawing" + number + ".xml", "drawing");
            }
        }
        return xml.append("</Types>");
    }

    private static void contentType(StringBuilder xml, String part, String type) {
        xml.append("<Override PartName=\"/")
                .append(part)
                .append("\" ContentType=\"" + OFFICE_TYPE)
                .append(type)
                .append("+xml\"/>");
    }
}
