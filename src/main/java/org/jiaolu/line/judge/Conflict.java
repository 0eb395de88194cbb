package org.jiaolu.line.judge;

import java.util.List;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;

/**
 * A rule that a timetable breaks.
 *
 * @param time seconds from 00:00
 * @param trains the numbers of the trains that it is about
 * @param detail a sentence with the figures
 */
public record Conflict(Kind kind, String station, int time, List<String> trains, Text detail) {
    public Conflict {
        trains = List.copyOf(trains);
    }

    public Text message() {
        return Text.of("{0}, {1}: {2}", "{0}，{1}：{2}", station, Times.clock(Math.max(0, time)), detail);
    }

    /** The rules that a timetable can break. */
    public enum Kind {
        RUNNING("Running times", "运行时分"),
        SERVICE("Trains in a period", "开行对数"),
        HEADWAY("Least headway", "追踪间隔"),
        LONG_HEADWAY("Longest headway", "最大行车间隔"),
        CONNECTION("Connection", "车底接续"),
        TURNBACK_TIME("Turnback time", "折返时间"),
        TURNBACK_TRACKS("Turnback tracks", "折返线占用"),
        DEPOT_RUN("Run to or from a depot", "出入库"),
        FIRST_AND_LAST("First and last trains", "首末班车"),
        TRANSFER("Timed transfer", "换乘衔接");

        private final Text label;

        Kind(String en, String zh) {
            label = new Text(en, zh);
        }

        public Text label() {
            return label;
        }
    }
}
