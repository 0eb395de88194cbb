package org.jiaolu.io.workbook;

import org.jiaolu.text.Text;

/** Headers and units that several sheets share. */
final class Terms {
    static final Text ROTATION = Text.of("Rotation", "交路");
    static final Text DAY = Text.of("Day", "日次");
    static final Text TYPE = Text.of("Type", "车型");
    static final Text TRAIN = Text.of("Train", "车次");
    static final Text STATION = Text.of("Station", "车站");
    static final Text DEPOT = Text.of("Depot", "动车所");
    static final Text FROM = Text.of("From", "始发站");
    static final Text TO = Text.of("To", "终到站");
    static final Text DEPARTS = Text.of("Departs", "始发\n时刻");
    static final Text ARRIVES = Text.of("Arrives", "终到\n时刻");
    static final Text DISTANCE = Text.of("Km", "里程\n（公里）");
    static final Text UTILISATION = Text.of("Utilisation", "运用\n时间");
    static final Text REMARK = Text.of("Remark", "说明");

    static final Text KM = Text.of("km", "公里");
    static final Text MINUTES = Text.of("min", "分钟");

    /** On sheets that only report. */
    static final Text COMPUTED =
            Text.of("Changes made here are not read: edit the Rotations sheet.", "在本表中所作的修改不会被读取：请修改“交路表”。");

    private Terms() {}
}
