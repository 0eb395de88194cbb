package org.jiaolu.model;

import java.util.List;
import java.util.Optional;
import org.jiaolu.settings.RuleTable;
import org.jiaolu.settings.Setting;
import org.jiaolu.settings.ValueForm;
import org.jiaolu.text.Text;

/** The settings of the {@code rules} table and of {@code --set}. */
public enum Rule implements Setting {
    MIN_TURNAROUND("最小接续时间", RuleForm.MINUTES, "15", "Least minutes between two runs of a unit", "动车组两次运行之间的最少分钟数"),
    COUPLING_MINUTES(
            "重联解编时间", RuleForm.MINUTES, "", "Least minutes where a coupled train is joined or split", "重联或解编所需的最少分钟数"),
    LEVEL1_KM("一级修里程", RuleForm.KM, "4000", "Most km between level-1 inspections", "两次一级修之间的最大公里数"),
    LEVEL1_HOURS(
            "一级修周期",
            RuleForm.HOURS,
            "48",
            "Most hours from a rotation's first departure to its last arrival",
            "交路自首次出发至最后到达的最大小时数"),
    LEVEL1_MINUTES("一级修时间", RuleForm.MINUTES, "120", "Minutes that a level-1 inspection takes", "一级修作业所需分钟数"),
    LEVEL2_KM("二级修里程", RuleForm.KM, "30000", "Most km between level-2 inspections", "两次二级修之间的最大公里数"),
    LEVEL2_DAYS("二级修周期", RuleForm.DAYS, "30", "Most days between level-2 inspections", "两次二级修之间的最大天数"),
    LEVEL2_MINUTES("二级修时间", RuleForm.MINUTES, "360", "Minutes that a level-2 inspection takes", "二级修作业所需分钟数"),
    MAINTENANCE_WINDOW(
            "检修时段", RuleForm.WINDOW, "", "Hours in which depots inspect; empty for any time", "动车所可进行检修的时段；留空表示不限"),
    TOLERANCE_PERCENT(
            "允许超出百分比",
            RuleForm.PERCENT,
            "0",
            "Percent by which level-1 km and hours may be passed",
            "一级修里程和周期允许超出的百分比"),
    MAX_UTILISATION_HOURS("最大运用时间", RuleForm.HOURS, "", "Most hours of utilisation in a rotation", "一个交路的最大运用小时数"),
    HOME_DEPOT("回本所检修", ValueForm.YES_NO, "yes", "Whether a rotation ends at the depot that it left", "交路是否必须回到出发的动车所"),
    EMPTY_RUNS("允许回送", ValueForm.YES_NO, "yes", "Whether units may run empty", "是否允许空车回送"),
    UNIT_WORTH_KM("动车组折算里程", RuleForm.KM, "500", "Empty km a day that cost as much as one unit", "与一组动车组成本相当的每日回送公里数"),
    BALANCE("均衡指标", RuleForm.BALANCE, "utilisation", "What is shared evenly: utilisation or km", "按运用时间还是按里程均衡"),
    PREFERRED_TURNAROUND(
            "期望接续时间",
            RuleForm.MINUTES,
            "",
            "Minutes that a turn should last where that costs nothing",
            "在不增加成本时希望达到的接续分钟数"),
    LINE_ENDS(
            "线路两端",
            RuleForm.TWO_STATIONS,
            "",
            "Two stations that stand in for missing destinations",
            "未填终到站时采用的线路两端车站");

    public static final RuleTable<Rule> TABLE =
            new RuleTable<>(Rule.class, Text.of("There is no such rule.", "没有这条规则。"), name -> Optional.empty());

    private final Definition definition;

    Rule(String chineseName, ValueForm form, String defaultValue, String meaningEn, String meaningZh) {
        definition = new Definition(chineseName, form, defaultValue, new Text(meaningEn, meaningZh));
    }

    @Override
    public Definition definition() {
        return definition;
    }

    @Override
    public List<String> otherNames() {
        return this == MIN_TURNAROUND ? List.of("折返时间", "最小折返时间", "最短折返时间", "接续时间", "最短接续时间") : List.of();
    }

    /** Whether the {@code types} table may set it for one type. */
    public boolean perType() {
        return name().startsWith("LEVEL") || this == MAX_UTILISATION_HOURS || this == UNIT_WORTH_KM;
    }

    /** Whether workbooks and summaries list it even where it is not set. Format 1 knows just these rules. */
    public boolean alwaysListed() {
        return this != PREFERRED_TURNAROUND;
    }
}
