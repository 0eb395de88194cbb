package org.jiaolu.read.gtfs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jiaolu.model.Train;
import org.jiaolu.read.exchange.PresentChain;
import org.jiaolu.text.Text;

/** The blocks that a feed already has. Their number overstates a fleet, since a unit may work several in a day. */
final class OperatorBlocks {
    private OperatorBlocks() {}

    static List<PresentChain> of(ServiceDay day, Map<Train, Train> withDays) {
        Map<String, List<Train>> blocks = new LinkedHashMap<>();
        day.parts()
                .forEach((train, parts) -> parts.runs().stream()
                        .map(TripRun::block)
                        .filter(block -> !block.isEmpty())
                        .findFirst()
                        .ifPresent(block -> blocks.computeIfAbsent(block, unused -> new ArrayList<>())
                                .add(withDays.getOrDefault(train, train))));
        return blocks.entrySet().stream()
                .map(block -> new PresentChain(block.getKey(), block.getValue()))
                .toList();
    }

    /** A block is in service from its first departure to its last arrival. */
    static int mostAtOnce(List<PresentChain> blocks) {
        Map<Integer, Integer> changes = new TreeMap<>();
        for (PresentChain block : blocks) {
            changes.merge(block.trains().get(0).departure(), 1, Integer::sum);
            changes.merge(block.trains().stream().mapToInt(Train::arrival).max().orElseThrow(), -1, Integer::sum);
        }
        int inService = 0;
        int most = 0;
        for (int change : changes.values()) {
            inService += change;
            most = Math.max(most, inService);
        }
        return most;
    }

    static Text account(List<PresentChain> blocks, int trains) {
        if (blocks.isEmpty()) {
            return Text.of("The feed gives these trains no blocks.", "数据中没有这些车次的车底交路（block_id）。");
        }
        if (blocks.size() > 1
                && blocks.stream().allMatch(block -> block.trains().size() == 1)) {
            return Text.of(
                    "Each of the feed's {0} block ids is a single train, so they say nothing of the fleet; at most {1} are in service at once.",
                    "数据中的 {0} 个 block_id 各只含一个车次，不能据此得知用车数；同时在线最多 {1} 个。", blocks.size(), mostAtOnce(blocks));
        }
        int without = trains
                - blocks.stream().mapToInt(block -> block.trains().size()).sum();
        return Text.of(
                "The feed has {0} block ids, of which at most {1} are in service at once{2}.",
                "数据中有 {0} 个 block_id，同时在线最多 {1} 个{2}。",
                blocks.size(),
                mostAtOnce(blocks),
                without == 0 ? Text.EMPTY : Text.of("; {0} trains have none", "；{0} 个车次没有 block_id", without));
    }
}
