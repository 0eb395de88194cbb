package org.jiaolu.calendar.plan;

import java.util.ArrayList;
import java.util.List;

/** Where units of one type can exchange duties: a station, with its depots and the other stations that they serve. */
final class StationArea {

    /** The stays that begin here in the dates being worked on, by their beginning. */
    final List<PathNode> nodes = new ArrayList<>();
}
