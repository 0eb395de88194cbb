package org.jiaolu.read.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jiaolu.text.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Web pages and Excel 2003 XML that are named .xls give the cells that Excel would show. */
class MarkupTest {
    private static final String PAGE = """
        <html><head><title>导出</title><style>td > b {}</style><!-- <table><tr><td>旧 --></head>
        <body><h1>成渝高铁</h1><TABLE><thead>
        <tr><th rowspan=2>车次<th colspan="2">始发
        <tr><th>站名<th>时刻</thead>
        <tr><td><b>G</b>1</td><td>&#25104;都&nbsp;</td><td x:num>6:19<br>6:21</td></tr>
        <tr style="display: none"><td>G3<td><td>8:20
        </TABLE></body></html>""";

    private static final String XML = """
        <?xml version="1.0"?><?mso-application progid="Excel.Sheet"?>
        <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"
         xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
        <Worksheet ss:Name="下行"><Table><Column ss:Index="2" ss:Hidden="1"/>
        <Row><Cell ss:MergeAcross="1"><Data ss:Type="String">车次</Data>
          <Comment><ss:Data>批注</ss:Data></Comment></Cell><Cell><Data ss:Type="Number">84.5</Data></Cell></Row>
        <Row ss:Index="3" ss:Hidden="1"><Cell ss:Index="2"><Data ss:Type="DateTime">1899-12-31T06:20:00.000</Data></Cell>
          <Cell><Data ss:Type="DateTime">1900-01-01T00:40:00.000</Data></Cell>
          <Cell><Data ss:Type="DateTime">2024-07-01T00:00:00.000</Data></Cell></Row></Table></Worksheet>
        <Worksheet ss:Name="旧"><Table/><WorksheetOptions xmlns="urn:schemas-microsoft-com:office:excel">
          <Visible>SheetHidden</Visible></WorksheetOptions></Worksheet></Workbook>""";

    @TempDir
    Path folder;

    private Book read(String text, Charset charset) throws IOException {
        return Book.read(Files.writeString(folder.resolve("export.xls"), text, charset));
    }

    private static List<String> rows(Sheet sheet) {
        return IntStream.rangeClosed(1, sheet.rowCount())
                .mapToObj(row -> IntStream.rangeClosed(1, sheet.width(row))
                        .mapToObj(column -> sheet.text(row, column))
                        .collect(Collectors.joining(",")))
                .toList();
    }

    @Test
    void readsAWebPage() throws IOException {
        Sheet sheet = read(PAGE, Charset.forName("GBK")).sheets().get(0);
        assertThat(rows(sheet)).containsExactly("成渝高铁", "车次,始发,始发", "车次,站名,时刻", "G1,成都,6:19 6:21", "G3,,8:20");
        assertThat(sheet.isRowHidden(5)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<table><tr><td title='a > b'>G1<td>A &amp; B</table>",
                "<html><head><title/><script src='x.js'/></head><table><tr><td>G1</td><td>A &#x26; B</td></tr></table>",
                "<tr><td>G1</td><td>A & B</td></tr>",
                "<table><tr><td data-colspan=3>G1<td><xml>unshown</xml>A\n &amp; B</table></body></html>"
            })
    void readsUntidyPagesAsABrowserDoes(String page) throws IOException {
        assertThat(rows(read(page, UTF_8).sheets().get(0))).containsExactly("G1,A & B");
    }

    @Test
    void aPageIsRefusedWhereverItsTableIsCut() {
        for (int end = PAGE.indexOf("车次"); end < PAGE.indexOf("</body>"); end++) {
            String cut = PAGE.substring(0, end);
            assertThatThrownBy(() -> read(cut, UTF_8), cut).hasMessageContaining("cut short");
        }
    }

    @Test
    void readsExcel2003Xml() throws IOException {
        List<Sheet> sheets = read(XML, UTF_8).sheets();
        assertThat(sheets).extracting(Sheet::name).containsExactly("下行", "旧");
        assertThat(sheets).extracting(Sheet::isHidden).containsExactly(false, true);
        assertThat(rows(sheets.get(0))).containsExactly("车次,车次,84.5", "", ",06:20,24:40,2024-07-01");
        assertThat(sheets.get(0).isRowHidden(3)).isTrue();
        assertThat(sheets.get(0).isColumnHidden(2)).isTrue();
    }

    @Test
    void refusesWhatWasCutShort() {
        for (String cut : List.of(PAGE.substring(0, PAGE.indexOf("G3")), XML.substring(0, XML.indexOf("84.5")))) {
            assertThatThrownBy(() -> read(cut, UTF_8))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("cut short");
        }
    }

    @Test
    void tellsKoreanFromChinese() throws IOException {
        assertThat(rows(read("from,to\n서울,부산\n대전,광명", Charset.forName("EUC-KR"))
                        .sheets()
                        .get(0)))
                .contains("서울,부산");
        assertThat(rows(read("from,to\n成都,德阳\n广安,达川", Charset.forName("GBK"))
                        .sheets()
                        .get(0)))
                .contains("成都,德阳");
    }
}
