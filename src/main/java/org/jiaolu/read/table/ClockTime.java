package org.jiaolu.read.table;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A time as a cell gives it.
 *
 * @param seconds from 00:00, with any days that the cell adds
 * @param dayStated whether the cell says which day it means, as {@code 24:40}, {@code +1} and {@code 当日} do
 * @param date the date written with it, if any
 */
public record ClockTime(
        int seconds, boolean dayStated, @Nullable LocalDate date) {}
