package org.sofomore.core;

/** The parts that turn COMO-CMA-ES into Fast-COMO-CMA-ES. None of them is in the paper. */
public enum Acceleration {
    /** Start with a few kernels, and split them as they reach the front, passing on what they have learnt. */
    SPLITTING,
    /** Let each CMA-ES kernel run on quadratic models of the objectives for as long as checks bear them out. */
    MODELS,
    /** Report the best p points evaluated while they have more hypervolume than the incumbents. */
    ELITE,
    /**
     * Once converged, move kernels from crowded to sparse parts of the front. Acts only together with {@link #ELITE}.
     */
    RELOCATION
}
