package org.jiaolu.format;

import org.jiaolu.text.Text;

/** Headers and units that several sheets share. */
public final class Terms {
    public static final Text ROTATION = Text.of("Rotation", "交路");
    public static final Text DAY = Text.of("Day", "日次");
    public static final Text WEEKDAY = Text.of("Weekday", "星期");
    public static final Text WEEKDAYS = Text.of("Weekdays", "星期");
    public static final Text PATTERN = Text.of("Pattern", "交路\n模式");
    public static final Text TYPE = Text.of("Type", "车型");
    public static final Text TRAIN = Text.of("Train", "车次");
    public static final Text STATION = Text.of("Station", "车站");
    public static final Text DEPOT = Text.of("Depot", "动车所");
    public static final Text FROM = Text.of("From", "始发站");
    public static final Text TO = Text.of("To", "终到站");
    public static final Text DEPARTS = Text.of("Departs", "始发\n时刻");
    public static final Text ARRIVES = Text.of("Arrives", "终到\n时刻");
    public static final Text DISTANCE = Text.of("Km", "里程\n（公里）");
    public static final Text UTILISATION = Text.of("Utilisation", "运用\n时间");
    public static final Text REMARK = Text.of("Remark", "说明");

    public static final Text KM = Text.of("km", "公里");
    public static final Text MINUTES = Text.of("min", "分钟");

    /** On sheets that only report. */
    public static final Text COMPUTED =
            Text.of("Changes made here are not read: edit the Rotations sheet.", "在本表中所作的修改不会被读取：请修改“交路表”。");

    private Terms() {}
}
