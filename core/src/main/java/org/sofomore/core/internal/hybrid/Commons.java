package org.sofomore.core.internal.hybrid;

import org.sofomore.core.internal.front.Findings;
import org.sofomore.core.internal.front.Pool;
import org.sofomore.core.internal.loop.Plan;
import org.sofomore.core.internal.math.Generator;
import org.sofomore.core.internal.space.Coordinates;
import org.sofomore.core.internal.space.Frame;
import org.sofomore.core.internal.space.Point;

/** What the searchers of one portfolio share: the problem's plan, the points found and the random numbers. */
record Commons(Plan plan, Findings findings, Generator random) {
    Coordinates coordinates() {
        return plan.coordinates();
    }

    int dimension() {
        return plan.coordinates().dimension();
    }

    Pool pool() {
        return findings.pool;
    }

    Frame frame() {
        return findings.frame();
    }

    /** The evaluations so far, per variable. */
    double spent() {
        return findings.evaluations() / (double) dimension();
    }

    /** A point's variables in units of the start region. */
    double[] units(Point point) {
        return plan.coordinates().toUnits(point.variables);
    }

    Proposal proposal(double[] units, double... memo) {
        return new Proposal(plan.coordinates().fromUnits(units), memo);
    }
}
