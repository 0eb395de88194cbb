package org.jiaolu.solve.bound;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * A least-cost flow over arcs without capacities, by the primal network simplex method with block pricing and strongly
 * feasible trees, which rule out cycling (Ahuja, Magnanti and Orlin, <i>Network Flows</i>, chapter 11).
 *
 * <p>Unlike the libraries' solvers it takes more arcs after solving and carries on from its tree, which lets a few arcs
 * stand for all: once no arc at all has a negative {@linkplain #reducedCost reduced cost}, the potentials prove the flow
 * least. Supply that the arcs cannot carry goes by artificial arcs through a root, and is as little as can be. A pivot
 * takes time in proportion to its cycle and to the subtree that it moves.
 */
public final class NetworkSimplex {
    /** Dearer than any path, yet a few of them add up without overflow. */
    private static final long ARTIFICIAL_COST = 1L << 58;

    private static final int NONE = -1;
    private static final int PIVOTS_BETWEEN_STOPS = 256;

    private final int root;
    private final int[] supply;

    private int arcs;
    private int[] tail = new int[16];
    private int[] head = new int[16];
    private int[] flow = new int[16];
    private long[] cost = new long[16];
    private int firstArtificial = NONE;
    private int cursor;

    private final long[] potential;
    private final int[] parent;
    private final int[] parentArc;
    private final int[] depth;
    private final int[] firstChild;
    private final int[] nextSibling;
    private final int[] previousSibling;

    /** A node's supply is negative where it has a demand. They add up to zero. */
    public NetworkSimplex(int[] supply) {
        this.supply = supply.clone();
        root = supply.length;
        potential = new long[root + 1];
        depth = new int[root + 1];
        parent = none(root + 1);
        parentArc = none(root + 1);
        firstChild = none(root + 1);
        nextSibling = none(root + 1);
        previousSibling = none(root + 1);
    }

    private static int[] none(int length) {
        int[] array = new int[length];
        Arrays.fill(array, NONE);
        return array;
    }

    /** No cycle may have a negative cost. */
    public void addArc(int from, int to, long arcCost) {
        if (arcs == tail.length) {
            tail = Arrays.copyOf(tail, 2 * arcs);
            head = Arrays.copyOf(head, 2 * arcs);
            flow = Arrays.copyOf(flow, 2 * arcs);
            cost = Arrays.copyOf(cost, 2 * arcs);
        }
        tail[arcs] = from;
        head[arcs] = to;
        cost[arcs] = arcCost;
        arcs++;
    }

    /** Pivots until the flow is {@linkplain #isLeast least} over the arcs so far, or until it is stopped. */
    public void solve(BooleanSupplier stop) {
        if (firstArtificial == NONE) {
            plantTree();
        }
        int pivots = 0;
        for (int arc = enteringArc(); arc != NONE; arc = enteringArc()) {
            pivot(arc);
            pivots++;
            if (pivots % PIVOTS_BETWEEN_STOPS == 0 && stop.getAsBoolean()) {
                return;
            }
        }
    }

    boolean isLeast() {
        for (int arc = 0; arc < arcs; arc++) {
            if (reducedCost(tail[arc], head[arc], cost[arc]) < 0) {
                return false;
            }
        }
        return true;
    }

    long potential(int node) {
        return potential[node];
    }

    long reducedCost(int from, int to, long arcCost) {
        return arcCost + potential[from] - potential[to];
    }

    /** The supply that reaches no demand. */
    int unrouted() {
        int unrouted = 0;
        for (int arc = firstArtificial; arc < arcs; arc++) {
            unrouted += head[arc] == root ? flow[arc] : 0;
        }
        return unrouted;
    }

    /** Is shown an arc that carries flow. */
    public interface FlowVisitor {
        void visit(int from, int to, long cost, int flow);
    }

    /** In the order in which the arcs were added, without the artificial ones. */
    public void forEachFlow(FlowVisitor visitor) {
        for (int arc = 0; arc < arcs; arc++) {
            if (flow[arc] > 0 && tail[arc] != root && head[arc] != root) {
                visitor.visit(tail[arc], head[arc], cost[arc], flow[arc]);
            }
        }
    }

    /**
     * The first tree. A node with a supply or a demand hangs from its first arc to a node without, which saves a pivot
     * for each, and every other node hangs from the root.
     */
    private void plantTree() {
        int[] excess = supply.clone();
        for (int arc = 0; arc < arcs; arc++) {
            boolean sends = supply[tail[arc]] > 0 && supply[head[arc]] == 0;
            boolean receives = supply[head[arc]] < 0 && supply[tail[arc]] == 0;
            int leaf = sends ? tail[arc] : head[arc];
            if ((sends || receives) && parent[leaf] == NONE) {
                int inner = sends ? head[arc] : tail[arc];
                attach(leaf, inner, arc);
                flow[arc] = Math.abs(supply[leaf]);
                excess[inner] += supply[leaf];
            }
        }
        firstArtificial = arcs;
        for (int node = 0; node < root; node++) {
            addArc(node, root, ARTIFICIAL_COST);
            addArc(root, node, ARTIFICIAL_COST);
            if (parent[node] == NONE) {
                int arc = excess[node] >= 0 ? arcs - 2 : arcs - 1;
                attach(node, root, arc);
                flow[arc] = Math.abs(excess[node]);
                updateSubtree(node);
            }
        }
    }

    /** The best arc of the next block that has one with a negative reduced cost. */
    private int enteringArc() {
        int block = (int) Math.sqrt(arcs) + 1;
        int best = NONE;
        long least = 0;
        int arc = cursor;
        for (int seen = 0; seen < arcs && best == NONE; seen += block) {
            for (int i = 0; i < block; i++) {
                long reduced = cost[arc] + potential[tail[arc]] - potential[head[arc]];
                if (reduced < least) {
                    least = reduced;
                    best = arc;
                }
                arc = arc + 1 == arcs ? 0 : arc + 1;
            }
        }
        cursor = arc;
        return best;
    }

    /** The arc that leaves is the last to block on the way round the cycle from its apex. */
    private void pivot(int entering) {
        int from = tail[entering];
        int to = head[entering];
        int apex = apex(from, to);
        int amount = Integer.MAX_VALUE;
        int leaving = NONE;
        boolean beforeEntering = false;
        for (int node = from; node != apex; node = parent[node]) {
            if (pointsUp(node) && flow[parentArc[node]] < amount) {
                amount = flow[parentArc[node]];
                leaving = node;
                beforeEntering = true;
            }
        }
        for (int node = to; node != apex; node = parent[node]) {
            if (!pointsUp(node) && flow[parentArc[node]] <= amount) {
                amount = flow[parentArc[node]];
                leaving = node;
                beforeEntering = false;
            }
        }
        if (amount > 0) {
            flow[entering] += amount;
            sendUp(from, apex, -amount);
            sendUp(to, apex, amount);
        }
        rehang(beforeEntering ? from : to, beforeEntering ? to : from, entering, leaving);
    }

    private int apex(int one, int other) {
        int a = one;
        int b = other;
        while (a != b) {
            if (depth[a] > depth[b]) {
                a = parent[a];
            } else {
                b = parent[b];
            }
        }
        return a;
    }

    private boolean pointsUp(int node) {
        return tail[parentArc[node]] == node;
    }

    private void sendUp(int start, int apex, int amount) {
        for (int node = start; node != apex; node = parent[node]) {
            flow[parentArc[node]] += pointsUp(node) ? amount : -amount;
        }
    }

    /** Cuts off the subtree of {@code oldTop}, and hangs it by one of its nodes from another node. */
    private void rehang(int newTop, int from, int byArc, int oldTop) {
        int node = newTop;
        int above = from;
        int arc = byArc;
        while (above != oldTop) {
            int oldParent = parent[node];
            int oldArc = parentArc[node];
            detach(node);
            attach(node, above, arc);
            above = node;
            arc = oldArc;
            node = oldParent;
        }
        updateSubtree(newTop);
    }

    private void detach(int node) {
        if (previousSibling[node] == NONE) {
            firstChild[parent[node]] = nextSibling[node];
        } else {
            nextSibling[previousSibling[node]] = nextSibling[node];
        }
        if (nextSibling[node] != NONE) {
            previousSibling[nextSibling[node]] = previousSibling[node];
        }
    }

    private void attach(int node, int above, int arc) {
        parent[node] = above;
        parentArc[node] = arc;
        previousSibling[node] = NONE;
        nextSibling[node] = firstChild[above];
        if (firstChild[above] != NONE) {
            previousSibling[firstChild[above]] = node;
        }
        firstChild[above] = node;
    }

    /** Gives every arc of the subtree a reduced cost of zero. */
    private void updateSubtree(int top) {
        int node = top;
        while (true) {
            depth[node] = depth[parent[node]] + 1;
            potential[node] =
                    potential[parent[node]] + (pointsUp(node) ? -cost[parentArc[node]] : cost[parentArc[node]]);
            if (firstChild[node] != NONE) {
                node = firstChild[node];
                continue;
            }
            while (node != top && nextSibling[node] == NONE) {
                node = parent[node];
            }
            if (node == top) {
                return;
            }
            node = nextSibling[node];
        }
    }
}
