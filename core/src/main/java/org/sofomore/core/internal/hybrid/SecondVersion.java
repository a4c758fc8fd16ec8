package org.sofomore.core.internal.hybrid;

import java.util.ArrayList;
import java.util.List;
import org.sofomore.core.internal.front.Findings;
import org.sofomore.core.internal.kernel.Cma;
import org.sofomore.core.internal.kernel.Start;
import org.sofomore.core.internal.space.Point;
import org.sofomore.core.internal.state.Store;

/**
 * Reads the hybrid's checkpoint of format version 2. The points and the kernels are kept, and the other searchers start
 * afresh.
 */
final class SecondVersion {
    // Layouts for Store.skip.
    private static final String POINTS = "[aaann]";
    private static final String BANDIT = "aaan";

    private SecondVersion() {}

    static void read(Store state, Commons commons, Kernels kernels, List<double[]> wanted) {
        Findings findings = commons.findings();
        kernels.team.transferCounts(state);
        findings.countFrom(kernels.team.evaluations());
        commons.random().restart(kernels.team.random.nextLong());
        kernels.team.transferMembers(state);
        kernels.loop.transfer(state);
        findings.pool.transfer(state);
        findings.transferReference(state);
        state.arrays(wanted);
        List<Point> brought = new ArrayList<>();
        Point.transferAll(state, brought);
        brought.forEach(point -> findings.pool.add(point, findings.frame()));
        state.skip(POINTS);
        kernels.resume(state.of(false));
        state.skip("a" + BANDIT);
        skipSearchers(state, commons);
        state.skip("n");
        kernels.placement.transferGrowth(state);
        findings.transferArchive(state);
    }

    private static void skipSearchers(Store state, Commons commons) {
        int n = commons.dimension();
        String opening = "aan" + "a".repeat(commons.plan().objectives() * (n > 64 ? 2 : n + 1)) + "[aa]ann";
        state.skip(opening + BANDIT + "nnannn");
        if (state.of(false)) {
            Start start = commons.coordinates().start(new double[n], 1, 2);
            (n > 200 ? Cma.diagonal(start) : Cma.full(start)).transfer(state);
        }
        String climber = "[a]" + POINTS + "aannnnnn";
        state.skip(climber + POINTS + "nn" + BANDIT);
    }
}
