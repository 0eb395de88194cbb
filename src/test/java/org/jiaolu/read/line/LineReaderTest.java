package org.jiaolu.read.line;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jiaolu.format.Stamp;
import org.jiaolu.line.LineRules;
import org.jiaolu.line.demand.Demand.Flow;
import org.jiaolu.line.demand.LineInput;
import org.jiaolu.model.Rules;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Language;
import org.jiaolu.text.Text;
import org.jiaolu.write.sheet.BookWriter;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineReaderTest {
    @TempDir
    Path folder;

    /** Rows are separated by slashes. */
    private void table(String name, String rows) throws IOException {
        Files.writeString(folder.resolve(name + ".csv"), rows.replace('/', '\n') + "\n", StandardCharsets.UTF_8);
    }

    @BeforeEach
    void aNestedLine() throws IOException {
        table("sections", "from,to,down_seconds/Alpha,Beta,300/Beta,Gamma,300");
        table("routes", "route,from,to/long,Alpha,Gamma/short,Gamma,Beta");
        table("service", "start,end,route,pairs/7:00,8:00,long,7/7:00,8:00,short,9");
    }

    private LineInput service() {
        return LineReader.readService(List.of(folder), LineRules.DEFAULTS, Rules.DEFAULTS);
    }

    private LineInput demand() {
        return LineReader.readDemand(List.of(folder), LineRules.DEFAULTS, Rules.DEFAULTS);
    }

    @Test
    void aRouteGivenTheOtherWayRoundStillRunsDownWithTheSections() {
        assertThat(service().routes().get(1).stations()).containsExactly("Beta", "Gamma");
    }

    @Test
    void pairsAreKeptAndHeadwaysAreMatched() throws IOException {
        assertThat(service().periods().get(0).pairs()).isEqualTo(Map.of("long", 7, "short", 9));

        table("service", "start,end,route,headway_minutes/23:00,0:00,long,10/23:00,0:00,short,4");

        assertThat(service().periods().get(0).pairs()).isEqualTo(Map.of("long", 6, "short", 18));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "sections; from,to,down_seconds/Alpha,Beta,300/Betta,Gamma,300; No sections lead from Alpha",
                "sections; from,to,down_seconds/Alpha,Beta,3/Beta,Gamma,300; cell C2: found \"3\". down_seconds must be a number from 20",
                "sections; from,to,down_seconds/Alpha,Beta,300/Beta,Gamma,; cell C3: This section has no running time",
                "sections; from,to,down_seconds/Alpha,Beta,300/Beta,Alpha,300; cell B3: found \"Alpha\". An earlier row",
                "routes; route,from,to/long,Alpha,Gama/short,Beta,Gamma; cell C2: found \"Gama\". No section has this station. Did you mean Gamma?",
                "routes; route,from,to,via/long,Alpha,Beta,Gamma/short,Beta,Gamma,; doubles back: Alpha–Beta–Gamma–Beta",
                "routes; route,from,to,passes/long,Alpha,Gamma,Gamma/short,Beta,Gamma,; only stations between its ends",
                "service; start,end,route,pairs/7:00,9:00,long,7/8:00,9:00,short,9; cell A3: found \"8:00\". This period overlaps 07:00–09:00",
                "service; start,end,route,pairs/7:00,8:00,lung,7; Did you mean long?",
                "service; start,end,route,pairs/23:30,0:30,long,7; Write 00:30 of the next day as 24:30",
                "service; start,end,route,pairs,headway_minutes/7:00,8:00,long,7,5; either pairs or headway_minutes",
                "service; start,end,route,pairs/7:00,8:00,long,0; There is no service table, or it is empty",
                "turnbacks; station,layout/Alpha,beside; Give one of: before, behind",
                "turnbacks; station,layout,routes/Alpha,before,short; Route short does not end at this station",
                "turnbaks; station,layout/Alpha,before; Did you mean turnbacks?",
                "transfers; station,from_route,from_direction,to_route,to_direction,min_seconds,max_seconds/Beta,short,down,long,up,0,60; set nobody down at Beta",
                "line_rules; rule,value/min_headway_second,90; Did you mean min_headway_seconds?",
                "line_rules; rule,value/share_units,perhaps; cell B2: found \"perhaps\". share_units cannot take this value",
                "line_rules; rule,value/level1_km,5000; put it in the rules table",
                "depots; depot,station/Yard,Alfa; Alpha",
            })
    void aFaultIsNamedAndPlaced(String name, String rows, String expected) throws IOException {
        table(name, rows);

        assertThatThrownBy(this::service).isInstanceOf(BadInputException.class).hasMessageContaining(expected);
    }

    @Test
    void aMatrixMayHaveATitleDashesAndTotals() throws IOException {
        table("hours", "start,share/7:00,1");
        table(
                "demand",
                "站间 OD 客流量表,,,单位：人,/发到,Alpha,Beta,Gamma,合计/Alpha,—,1,\"2,000\",2001/Beta,3,—,,3/Gamma,5,0,—,5/合计,8,1,2000,2009");

        assertThat(demand().demand().flows())
                .containsExactly(
                        new Flow("Alpha", "Beta", 1),
                        new Flow("Alpha", "Gamma", 2000),
                        new Flow("Beta", "Alpha", 3),
                        new Flow("Gamma", "Alpha", 5));
    }

    @Test
    void aMatrixAloneMakesALineWithoutTimes() throws IOException {
        Files.delete(folder.resolve("sections.csv"));
        Files.delete(folder.resolve("routes.csv"));
        table("hours", "start,share/7:00,1");
        table("demand", ",X,Y,Z/X,,1,2/Y,3,,4/Z,5,6,");

        LineInput input = demand();

        assertThat(input.routes())
                .singleElement()
                .satisfies(route -> assertThat(route.stations()).containsExactly("X", "Y", "Z"));
        assertThat(input.railway().network().timed()).isFalse();
    }

    @Test
    void aStationThatTheMatrixLeavesOutIsPointedOut() throws IOException {
        table("hours", "start,share/7:00,1");
        table("demand", ",Alpha,Beta/,(people),(people)/Alpha,,1/Beta,NaN,");

        assertThat(demand().warnings())
                .map(warning -> warning.problem().en())
                .containsExactly("This counts as no passengers.", "These stations have no passengers: Gamma.");
    }

    @Test
    void everyFaultOfAMatrixIsReported() throws IOException {
        table("hours", "start,share/7:00,1");
        table("demand", ",Alpha,Beta,Gamma/Alpha,,many,2/Beta,-3,,4");

        assertThat(catchThrowableOfType(BadInputException.class, this::demand).faults())
                .map(fault -> fault.place().cell())
                .containsExactly("C2", "B3", "D1");
    }

    @Test
    void aNewerFormatIsRefused() {
        Path file = folder.resolve("newer.xlsx");
        BookWriter.write(
                file,
                Language.EN,
                new Stamp("line-demand", 3),
                book -> book.sheet(Text.verbatim("sections")).row("x"));

        assertThatThrownBy(() -> LineReader.readService(List.of(file), LineRules.DEFAULTS, Rules.DEFAULTS))
                .hasMessageContaining("A newer Jiaolu wrote this workbook");
    }
}
