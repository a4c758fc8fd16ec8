package org.sofomore.core.internal.hybrid;

import java.util.ArrayList;
import java.util.List;
import org.sofomore.core.KernelStart;
import org.sofomore.core.internal.front.History;
import org.sofomore.core.internal.kernel.Cma;
import org.sofomore.core.internal.space.Point;
import org.sofomore.core.internal.state.Store;

/**
 * Reads the hybrid's checkpoint of format version 2. The points and the kernels are kept, and the other searchers start
 * afresh.
 */
final class Version2Checkpoint {

    private Version2Checkpoint() {}

    static void read(Store state, Context context, Kernels kernels, List<double[]> wanted) {
        History history = context.history();
        kernels.run.transferCounts(state);
        history.countFrom(kernels.run.evaluations());
        context.random().restart(kernels.run.random.nextLong());
        kernels.run.transferMembers(state);
        kernels.loop.transfer(state);
        history.pool.transfer(state);
        history.transferReference(state);
        state.arrays(wanted);
        List<Point> brought = new ArrayList<>();
        Point.transferAll(state, brought);
        brought.forEach(point -> history.pool.add(point, history.frame()));
        skipPoints(state);
        kernels.resume(state.of(false));
        state.skipArrays(1);
        skipBandit(state);
        skipTrustRegion(state, context);
        skipInterpolation(state);
        skipRestarts(state, context);
        skipCoordinateSearch(state);
        skipGeneticAlgorithm(state);
        state.skipNumbers(1);
        kernels.placement.transferGrowth(state);
        history.transferArchive(state);
    }

    /** A point has its variables, objectives and constraints, and then its violation and its note. */
    private static void skipPoints(Store state) {
        state.skipList(3, 2);
    }

    /** A bandit has its gains, costs and credits, and then a count. */
    private static void skipBandit(Store state) {
        state.skipArrays(3);
        state.skipNumbers(1);
    }

    private static void skipInterpolation(Store state) {
        skipBandit(state);
    }

    /** It has a model, which is separable above 64 variables, and then its samples and its tracks. */
    private static void skipTrustRegion(Store state, Context context) {
        int n = context.dimension();
        state.skipArrays(2);
        state.skipNumbers(1);
        state.skipArrays(context.plan().objectives() * (n > 64 ? 2 : n + 1));
        state.skipList(2, 0);
        state.skipArrays(1);
        state.skipNumbers(2);
    }

    /** They have two counts, the weights and three more numbers, and perhaps a kernel. */
    private static void skipRestarts(Store state, Context context) {
        state.skipNumbers(2);
        state.skipArrays(1);
        state.skipNumbers(3);
        if (state.of(false)) {
            int n = context.dimension();
            KernelStart start = context.coordinates().start(new double[n], 1, 2);
            (n > 200 ? Cma.diagonal(start) : Cma.full(start)).transfer(state);
        }
    }

    private static void skipCoordinateSearch(Store state) {
        state.skipList(1, 0);
        skipPoints(state);
        state.skipArrays(2);
        state.skipNumbers(6);
    }

    private static void skipGeneticAlgorithm(Store state) {
        skipPoints(state);
        state.skipNumbers(2);
        skipBandit(state);
    }
}
