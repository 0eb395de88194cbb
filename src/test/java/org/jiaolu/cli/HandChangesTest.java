package org.jiaolu.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jiaolu.ortools.OrTools;
import org.jiaolu.read.roster.RosterReader;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code check} and {@code swap}, starting from the published Shanghai–Nanjing chains. */
class HandChangesTest {
    @TempDir
    Path folder;

    private Path published;
    private Cli judged;

    @BeforeEach
    void judgeThePublishedChains() {
        published = folder.resolve("published.xlsx");
        judged = Cli.run(folder, "check", Shipped.FOLDER, "--circulations", Shipped.CHAINS, "-o", published)
                .expect(0);
    }

    @Test
    void thePublishedChainsHaveTheRecomputedFigures() {
        assertThat(judged.out())
                .containsPattern("Units +11")
                .containsPattern("inspections a day +6")
                .containsPattern("Spread of daily utilisation +88 min")
                .contains("1649 min", "30h10", "28h08", "28h37", "29h32", "27h56", "15h26");
    }

    @Test
    void checkWritesNothingUnlessAskedAndTakesStricterRules() {
        Cli.run(folder, "check", published).expect(0);
        Cli strict = Cli.run(folder, "check", published, "--set", "min_turnaround=19")
                .expect(1);

        assertThat(strict.out().lines().filter(line -> line.contains("leaves 18 min and needs 19")))
                .hasSize(6);
        assertThat(folder.toFile().list()).containsExactly("published.xlsx");
    }

    @Test
    void aWeekIsCheckedFromDailyChainsSwappedOnOneDayAndExported() throws IOException {
        Files.writeString(folder.resolve("week.csv"), """
                train,from,to,departure,arrival,days
                G1,A,B,08:00,09:00,daily
                G2,B,A,10:00,11:00,daily
                G3,A,B,08:30,09:30,Fri|Sat
                G4,B,A,12:00,13:00,Fri|Sat
                """);
        Files.writeString(folder.resolve("daily.txt"), "G1-G2\nG3-G4\n");
        Cli.run(folder, "check", "week.csv", "--circulations", "daily.txt", "-o", "week.xlsx")
                .expect(0);

        assertThat(Cli.run(folder, "swap", "week.xlsx", "G1", "G3").expect(0).out())
                .contains("at B on Fri, Sat.");
        assertThat(Cli.run(folder, "swap", "week.xlsx", "G1", "G3", "--weekday", "周六", "-o", "sat.xlsx")
                        .expect(0)
                        .out())
                .contains("at B on Sat.");
        Cli.run(folder, "swap", "week.xlsx", "G1", "G3", "--weekday", "Fry").expect(2);
        Cli.run(folder, "export", "sat.xlsx", "-o", "sat.txt").expect(0);
        assertThat(Cli.run(folder, "check", "week.csv", "--circulations", "sat.txt")
                        .expect(0)
                        .out())
                .containsPattern("Different connections +6");
    }

    @Test
    void chainsMayBeSavedOnChineseWindows() throws IOException {
        String chains = Files.readString(Shipped.CHAINS).replace("-", "→").replace("\n", "\r\n");
        Files.writeString(folder.resolve("chains.txt"), "# 现行交路\r\n" + chains, Charset.forName("GBK"));

        assertThat(Cli.run(folder, "check", Shipped.FOLDER, "--circulations", "chains.txt")
                        .expect(0)
                        .out())
                .contains("30h10");
    }

    @Test
    void aChainEditedInExcelIsRecomputed() throws IOException {
        try (InputStream in = Files.newInputStream(published);
                Workbook book = new XSSFWorkbook(in);
                OutputStream out = Files.newOutputStream(folder.resolve("edited.xlsx"))) {
            for (Row row : book.getSheet("Rotations")) {
                for (Cell cell : row) {
                    if (cell.getCellType() == CellType.STRING) {
                        cell.setCellValue(cell.getStringCellValue().replaceAll("D5508.{1,3}D5507.{1,3}?(?=D5510)", ""));
                    }
                }
            }
            book.write(out);
        }

        assertThat(Cli.run(folder, "check", "edited.xlsx").expect(1).out())
                .contains("No unit works D5508", "No unit works D5507");
    }

    @Test
    void aRosterThatLostAnInputSheetIsNotJudgedByTheDefaults() throws IOException {
        try (InputStream in = Files.newInputStream(published);
                Workbook book = new XSSFWorkbook(in);
                OutputStream out = Files.newOutputStream(folder.resolve("tidied.xlsx"))) {
            book.removeSheetAt(book.getSheetIndex("Matrices"));
            book.removeSheetAt(book.getSheetIndex("stations"));
            book.setSheetName(book.getSheetIndex("rules"), "old rules");
            book.write(out);
        }

        assertThat(Cli.run(folder, "check", "tidied.xlsx").expect(2).err())
                .contains("The sheet stations was deleted", "The sheet rules was deleted")
                .doesNotContain("Matrices");
    }

    @Test
    void aDepotThatOverflowsWithoutOrToolsSaysSo() throws IOException {
        Files.writeString(
                folder.resolve("timetable.csv"),
                "train,from,to,departure,arrival\nG1,A,B,8:00,9:00\nG2,B,A,10:00,11:00\nG3,A,B,8:30,9:30\nG4,B,A,10:30,11:30\n");
        Files.writeString(folder.resolve("depots.csv"), "depot,station,level1_per_night\nEast,A,1\nWest,A,1\n");
        Files.writeString(folder.resolve("chains.txt"), "G1-G2\nG3-G4\n");
        Object[] check = {"check", "timetable.csv", "depots.csv", "--circulations", "chains.txt"};

        assertThat(Cli.run(folder, check).expect(0).out()).doesNotContain("OR-Tools");
        System.setProperty(OrTools.SWITCH, "off");
        try {
            assertThat(Cli.run(folder, check).expect(1).out()).contains("OR-Tools is switched off");
        } finally {
            System.clearProperty(OrTools.SWITCH);
        }
    }

    @Test
    void aCalendarWorkbookIsReplayed() {
        Cli.run(folder, "calendar", published, "--from", "2009-04-01", "--days", 4, "-o", "calendar.xlsx")
                .expect(0);

        Cli.run(folder, "check", "calendar.xlsx").expect(0);
        Cli.run(folder, "check", "calendar.xlsx", "--set", "min_turnaround=19").expect(1);
        assertThat(Cli.run(folder, "check", "calendar.xlsx", "--diagram", "d.svg")
                        .expect(2)
                        .err())
                .contains("calendar");
    }

    @Test
    void whatIsNoRosterIsRefusedWithTheWayToCheckIt() {
        assertThat(Cli.run(folder, "check", Shipped.FOLDER).expect(2).err()).contains("--circulations");
        assertThat(Cli.run(folder, "check", published, published).expect(2).err())
                .contains("on its own");
        assertThat(Cli.run(folder, "check", Shipped.FOLDER, "--circulations", published)
                        .expect(2)
                        .err())
                .contains("text file");
    }

    @Test
    void thePapersLaterSwapIsRefusedForItsThirteenMinuteTurn() {
        Cli run = Cli.run(folder, "swap", published, "D5441", "D5439", "--json", "swap.json")
                .expect(1);

        assertThat(run.out()).contains("Before:", "After:", "D5441 to D5458 at 上海 leaves 13 min and needs 15");
        assertThat(run.err()).contains("refused", "--force");
        assertThat(folder.toFile().list()).containsExactly("published.xlsx");
    }

    @Test
    void withThirteenMinutesTheSwapCompliesAndASecondOneUndoesIt() throws IOException {
        byte[] before = Files.readAllBytes(published);

        Cli run = Cli.run(folder, "swap", published, "D5441", "D5439", "--set", "min_turnaround=13")
                .expect(0);
        Cli.run(folder, "swap", "published-swapped.xlsx", "D5441", "D5439").expect(0);

        assertThat(run.out()).containsSubsequence("Before:", "29h32", "27h56", "After:", "28h15", "29h13");
        assertThat(published).hasBinaryContent(before);
        assertThat(RosterReader.read(folder.resolve("published-swapped-2.xlsx")).plan())
                .isEqualTo(RosterReader.read(published).plan());
    }

    @Test
    void forceWritesTheSwapAndStillSaysThatItBreaksRules() {
        Cli.run(folder, "swap", published, "D5441", "D5439", "--force", "-o", published)
                .expect(1);

        assertThat(Cli.run(folder, "check", published).expect(1).out()).contains("leaves 13 min");
    }

    @Test
    void trainsThatCannotBeSwappedAreBadInput() {
        assertThat(Cli.run(folder, "swap", published, "D5441", "D5402")
                        .expect(2)
                        .err())
                .contains("上海", "南京");
        assertThat(Cli.run(folder, "swap", published, "D5441", "D54399")
                        .expect(2)
                        .err())
                .contains("D5439");
    }
}
