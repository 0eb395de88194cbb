package org.jiaolu.solve.optimise;

final class Lab {
    static long t0 = System.nanoTime();

    static void log(String s, Draft d) {
        System.out.printf(
                "  %5.1f %s f=%d clash=%d over=%d units=%d cost=%.0f insp=%d spread=%.1f dev=%.1f%n",
                (System.nanoTime() - t0) / 1e9,
                s,
                d.ledger.faults(),
                d.ledger.clashes(),
                d.ledger.overflow(),
                d.ledger.units(),
                d.ledger.cost(),
                d.ledger.inspections(),
                d.standing().spread(),
                d.ledger.deviation());
    }
}
