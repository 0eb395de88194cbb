package org.jiaolu.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jiaolu.format.TableForm;
import org.jiaolu.format.Tables;
import org.jiaolu.line.LineRule;
import org.jiaolu.line.LineRules;
import org.jiaolu.model.Rule;
import org.jiaolu.read.input.RuleRows;
import org.jiaolu.read.table.Book;
import org.jiaolu.read.table.Findings;
import org.jiaolu.read.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleTableTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            min_headway_seconds; 120 s;      120
            最小追踪间隔;         １５０秒;    150
            max_headway_seconds; 1,000;      1000
            Max Headway Seconds; 1,000 s;    1000
            max_headway_seconds; none;       ''
            running_buffer_percent; 5%;      5
            daytime_from_hour;   9:30;       9.5
            compare_cars;        4辆｜8;      4|8
            route_plan;          End to end; end_to_end
            title;               1,000;      1,000
            """)
    void aLineRuleIsReadAlikeFromASettingAndFromItsTable(String name, String typed, String kept, @TempDir Path folder)
            throws Exception {
        Map<LineRule, String> expected = Map.of(LineRule.TABLE.named(name).orElseThrow(), kept);
        Path file = Files.writeString(folder.resolve("line_rules.csv"), "rule,value\n" + name + ",\"" + typed + "\"\n");
        TableForm form = TableForm.of("line_rules", "线路规则", Tables.RULE, Tables.VALUE);
        Findings findings = new Findings();
        Table table = Table.read(Book.read(file).sheets().get(0), form, findings);

        assertThat(LineRules.parse(List.of(name + "=" + typed), "--set").given())
                .isEqualTo(expected);
        assertThat(RuleRows.read(LineRule.TABLE, table.rows())).isEqualTo(expected);
        assertThat(findings.faults()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            min_headway_seconds=2 min; a whole number from 1 to 3600
            min_headway_seconds=2:00;  cannot take this value
            min_headway_seconds=1,20;  cannot take this value
            min_headway_seconds=90.5;  cannot take this value
            min_headway_seconds;       such as min_headway_seconds=120
            min_headway_second=90;     Did you mean min_headway_seconds?
            min_turnaround=20;         It is a rule of the roster
            """)
    void whatCouldBeMisreadIsRefused(String setting, String message) {
        assertThatThrownBy(() -> LineRules.parse(List.of(setting), "--set")).hasMessageContaining(message);
    }

    @Test
    void everyDefaultIsCanonicalAndNoNameIsInBothTables() {
        List<Setting> all = Stream.<Setting>concat(Stream.of(Rule.values()), Stream.of(LineRule.values()))
                .toList();

        assertThat(all)
                .allSatisfy(
                        rule -> assertThat(rule.canonical(rule.defaultValue())).contains(rule.defaultValue()));
        assertThat(all.stream()
                        .flatMap(rule -> Stream.of(rule.key(), rule.label().zh())))
                .doesNotHaveDuplicates();
    }

    @Test
    void theEditorsRoutesKeepTheirNamesForTheForms() {
        assertThat(Stream.of(Rule.values()).map(rule -> rule.form().name()))
                .contains("minutes", "hours", "days", "km", "percent", "yes_no", "window", "balance", "two_stations");
    }
}
