package org.jiaolu.solve.optimise.tuning;

import java.time.Duration;

/**
 * The numbers that steer the search. None bears on whether a plan complies or a bound holds. They were set by the
 * benchmark's kinds of network, so measure a change there.
 */
public final class Tuning {
    private Tuning() {}

    // Sizes

    /** Up to this many runs there are few plans, far apart, so most passes roam. No pass is shorter than for so many. */
    public static final int FEW_RUNS = 30;

    /** Up to this many runs, all clusters are searched as one, since they compete for room more than they cost time. */
    public static final int JOINT_RUNS = 100;

    /** Up to this many runs, a pass can win back an earlier goal that it gave up, and more effort is still quick. */
    public static final int SOME_RUNS = 250;

    /** About as many runs a day as one pass can bring to order, and as stay in a core's cache. */
    public static final int REGION_RUNS = 1100;

    // Effort

    /** With few runs, a plan above its bound may be several moves from any better one, so the search starts afresh this often. */
    public static final int RESTARTS = 4;

    /** Passes start this short, so that easy gains come at once. */
    public static final int FIRST_SWEEPS = 30;

    /** A pass that gains is followed by a slightly longer one; one that does not, by one twice as long. */
    public static final double GROWTH_AFTER_GAIN = 1.25;

    /** A small part that does not settle at once seldom does, whereas a large one needs long for faults to meet. */
    public static final Budget.BySize SETTLING =
            new Budget.BySize(new Budget(100, 3, 16), new Budget(1000, 6, 16), new Budget(1000, 6, 16));

    /** Cost ranks highest, so it gets the longest passes at any size. */
    public static final Budget.BySize COST =
            new Budget.BySize(new Budget(2000, 6, 10), new Budget(2000, 3, 10), new Budget(2000, 2, 4));

    /** For regularity, tight turns and inspections. */
    public static final Budget.BySize AFTER_COST =
            new Budget.BySize(new Budget(2000, 3, 10), new Budget(2000, 3, 6), new Budget(500, 2, 4));

    /** Balance ranks last and never reaches a bound, so it gets least. */
    public static final Budget.BySize BALANCE =
            new Budget.BySize(new Budget(1000, 2, 10), new Budget(500, 2, 7), new Budget(250, 2, 4));

    /** Balance counts as gaining only where it falls to this share: a planner would overlook less. */
    public static final double NOTICEABLY_EVENER = 0.99;

    /** About what the usual effort takes on two cores, which scales the effort to a time limit. */
    public static final double USUAL_SECONDS_A_RUN = 0.012;

    /** Large inputs get less effort for each run, and so take no longer than this. */
    public static final double MOST_USUAL_SECONDS = 60;

    /** More than this many times the usual effort gains next to nothing. */
    public static final double MOST_PATIENCE = 16;

    /** The slower steps come after this many rounds of annealing, which often make them needless. */
    public static final int QUICK_ROUNDS = 5;

    /** Every so many rounds, parts that compete for room are searched together. More often would idle the cores. */
    public static final int ROUNDS_BETWEEN_JOINT = 3;

    /** Mending starts with passes of this many sweeps, since most faults have a plain remedy. */
    public static final int MENDING_SWEEPS = 10;

    /** What so many passes of rising length cannot mend is left to the passes for cost. */
    public static final int MENDING_TRIES = 8;

    /** Swaps remove fewer clashes of type than this sooner than OR-Tools loads, and disturb an earlier plan less. */
    public static final int MANY_CLASHES = 40;

    /** CP-SAT's own measure of work for choosing types, roughly seconds, on top of 1. It makes the choice repeat exactly. */
    public static final double TYPE_WORK_A_RUN = 0.001;

    /** Settling is given up where at least so many faults are left, and they are more than this share of those a few rounds before. */
    public static final int MANY_FAULTS = 20;

    public static final double STALLED = 0.7;

    /** The first rounds are short, so they must leave more than this share. */
    public static final double STALLED_AT_ONCE = 0.9;

    /** Annealing does not close a gap of this share of the cost that column generation has left. */
    public static final double SMALL_GAP = 0.001;

    /** The share of the time that column generation may take for cost, where annealing has not reached the bound. */
    public static final double ROTATION_SHARE = 0.5;

    /** And for the bound on inspections, which only spares the search and informs the planner. */
    public static final double INSPECTION_BOUND_SHARE = 0.03;

    // The shares of a time limit after which each step gives way, so that every later goal has had some effort.

    public static final double SETTLING_ENDS = 0.55;
    public static final double SOLVERS_END = 0.7;
    public static final double COST_ENDS = 0.8;
    public static final double INSPECTIONS_END = 0.88;

    /** A plan that breaks rules is of no use, so mending goes on for this long after the search is stopped. */
    public static final Duration GRACE = Duration.ofSeconds(3);

    // How often each move is drawn. Swaps at one station are the cheapest to try and the likeliest to be taken.

    public static final int NEARBY_SWAP = 48;
    public static final int STRETCH_EXCHANGE = 20;
    public static final int ALIGN_WEEKDAYS = 20;
    public static final int CHANGE_STAY = 17;
    public static final int DISTANT_SWAP = 6;
    public static final int RARE_MOVE = 3;

    /** The chance of a less likely variant of a move. Results hardly depend on it, so all share these two. */
    public static final double OFTEN = 0.3;

    public static final double SELDOM = 0.15;

    /** The chance that a move is followed by a change of one of its stays. Such pairs are seldom taken. */
    public static final double FOLLOW_UP = 0.03;

    /** The chance that a new inspection replaces the one at either end of its rotation, which keeps their number steady. */
    public static final double MOVES_AN_INSPECTION = 0.43;

    /** The share of a week's moves that are made on all weekdays. The others deal with the days that differ. */
    public static final double ON_ALL_WEEKDAYS = 0.4;

    /** Units are seldom at a station together with one that arrives more places away than these. */
    public static final int NEAREST_ARRIVALS = 3;

    public static final int NEAR_ARRIVALS = 8;

    /** More runs than a rotation usually has. */
    public static final int LONGEST_STRETCH = 24;

    /** A depot with more paths to choose from is far away, and seldom the right one: only their extremes are tried. */
    public static final int PATHS_TO_A_DEPOT = 4;

    /** The share of moves that are tried where there is something to mend. The others make room for it. */
    public static final double FOCUS = 0.7;

    public static final double MENDING_FOCUS = 0.95;

    /** The weights change in steps, each long enough to outweigh the search for faults that starts it. */
    public static final int LEAST_MOVES_A_STEP = 256;

    public static final int LEAST_STEPS = 12;

    // Weights, in multiples of the temperature

    /** Each pass scales how cold it starts, and how strict it is with faults, by factors from this range. */
    public static final Ramp VARIATION = new Ramp(0.5, 2);

    /** How much more a thing weighs than the one that ranks next. More would freeze it before that one has moved. */
    public static final double OUTWEIGHS = 1.5;

    /** The share of a weight that goes to what ranks far below it. */
    public static final double MINOR = 0.25;

    /** What a fault weighs above its remedy: enough that most are mended, and little enough that they move. */
    public static final double FAULT_MARGIN = 2;

    /** From this share of a pass on, faults come to outweigh everything. */
    public static final double MENDING_FROM = 0.85;

    /** By this factor, where they can be mended at no cost. */
    public static final double FINAL_RISE = 8;

    /** And by this one, where mending may take several units. */
    public static final double MENDING_RISE = 50;

    /** A limit passed by a hair is less than a whole fault, since a small change mends it. */
    public static final double LEAST_LIMIT_SEVERITY = 0.6;

    /** Passing a limit by this share of it weighs one fault more. */
    public static final double EXCESS_OF_ONE_FAULT = 0.5;

    /** What a unit weighs where cost is to stay as it is: enough that even a short empty run outweighs two faults. */
    public static final double HELD_UNIT = 200;

    /** Where a unit is worth more than this, empty km are held as if it were not, or they would weigh nothing. */
    public static final double USUAL_WORTH_KM = 500;

    /** Faults are many and mobile at the first weight, and freeze at the second. */
    public static final Ramp SETTLING_FAULT = new Ramp(2.1, 7);

    /** Clashes of type are slower to meet again than other faults, so most passes let fewer loose. */
    public static final double SETTLING_CLASH = 2.2;

    /** A fault starts below any cost and ends above it, so the cheapest remedies are taken first. */
    public static final Ramp MENDING_FAULT = new Ramp(SETTLING_FAULT.to(), MENDING_RISE * HELD_UNIT);

    public static final Ramp MENDING_UNIT = new Ramp(30, HELD_UNIT);

    // Each of the following runs from where its subject changes freely to where it has frozen.

    public static final Ramp TRADING_UNIT = new Ramp(8, 60);
    public static final Ramp IRREGULARITY = new Ramp(3, 14);
    public static final Ramp TIGHT_TURN = new Ramp(3, 14);
    public static final Ramp INSPECTION = new Ramp(4, 14);
    public static final Ramp LOOSE_INSPECTION = new Ramp(2, 40);

    /** What a segment one standard deviation from the mean weighs. */
    public static final Ramp IMBALANCE = new Ramp(0.8, 60);

    /** A pass that roams never freezes. */
    public static final Ramp ROAMING_UNIT = new Ramp(0.4, 6);

    /** As a multiple of a unit. */
    public static final double ROAMING_FAULT = 2.5;

    /** A turn that lacks this many minutes counts as one step, like an inspection. */
    public static final double TIGHT_MINUTES = 4;

    /** What a step of a later goal weighs meanwhile. It keeps needless inspections from filling the depots. */
    public static final double IDLE = 0.5;

    /** Regularity is slow to win back, so it weighs more. */
    public static final double IDLE_IRREGULARITY = 3;

    /** A pair made on n days counts as n to this power: near 0, as the judge counts, but with a slope to follow. */
    public static final double IRREGULARITY_POWER = 0.25;

    /** While work is evened out, an inspection weighs this times the root of the imbalance, more than it can gain. */
    public static final double INSPECTION_IN_BALANCE = 12;

    /** The coarsest scale of balance, as a share of the mean. A nearly even plan needs it to change at all. */
    public static final double COARSE_BALANCE = 0.12;
}
