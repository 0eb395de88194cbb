package org.jiaolu.format;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells the sheets that Jiaolu wrote into a workbook from those that a planner added. */
public final class OwnSheets {
    /** The document property that names those of our sheets which version 1.0 did not have. */
    public static final String PROPERTY = "JiaoluSheets";

    /** No sheet's name can hold it. */
    private static final String SEPARATOR = "/";

    /** Version 1.0 did not record its sheets. New sheets are recorded, so this list never grows. */
    private static final Set<String> OF_FIRST_RELEASE = Set.of("""
            Summary/汇总/Rotations/交路表/Diagram/交路图/Broken rules/违反规则/Advice/建议/Segments/交路段/Trains/车次担当
            Nights/过夜与检修/Termini/车站接续/Matrices/接续矩阵/Compact steps/计算步骤/Empty legs/回送安排
            Imbalance/到发不平衡/Changes/变更/Comparison/方案对比/Present chains/现行交路
            Units by date/动车组运用计划/Segments by date/交路担当计划/Work lists/检修作业计划/Km and margins/走行与余量
            Km chart/二级修里程图/End state/期末状态/File record/文件记录
            Read me/填写说明/timetable/时刻表/stations/车站/depots/动车所/types/车型/empty_runs/回送/links/指定接续
            units/动车组/unavailable/停用/rules/规则
            Guide/sections/区间/line_stations/线路车站/turnbacks/折返/routes/运行交路/service/开行计划/transfers/换乘衔接
            demand/客流/hours/分时客流/line_rules/线路规则/Boardings/上下车人数/Section loads/断面客流
            Trains by hour/分时行车计划/Charts/图表/Options/方案比选/Overtaking/越行判定/Train diagram/运行图
            Down trains/下行时刻/Up trains/上行时刻/Depot runs/出入库空车/Unit chains/车底周转/Turnback use/折返作业
            Fleet estimate/车底估算/Conflicts/冲突""".split("[/\n]", -1));

    private static final Pattern DIAGRAM_CHAPTER = Pattern.compile("(Diagram|交路图) \\d+( .*)?");

    private OwnSheets() {}

    /** The value of {@link #PROPERTY} for a workbook of these sheets. */
    public static String listing(List<String> names) {
        return names.stream()
                .filter(name -> !isOfFirstRelease(name)
                        && !CalendarForm.EARLIER_SHEET.matcher(name).matches())
                .collect(Collectors.joining(SEPARATOR));
    }

    /** Whether a sheet of a stamped workbook with these properties is a result, or a table that is written again. */
    public static boolean includes(String name, Map<String, String> properties) {
        return isOfFirstRelease(name)
                || CalendarForm.EARLIER_SHEET.matcher(name).matches()
                || List.of(properties.getOrDefault(PROPERTY, "").split(SEPARATOR, -1))
                        .contains(name)
                || Tables.ALL.stream().anyMatch(form -> form.isNamed(name));
    }

    private static boolean isOfFirstRelease(String name) {
        return OF_FIRST_RELEASE.contains(name) || DIAGRAM_CHAPTER.matcher(name).matches();
    }
}
