package org.sofomore.core;

/** Why a kernel stopped. Checkpoints know a reason by its place in this list. */
public enum StopReason {
    /** For many iterations, its offspring differed in fitness by less than the tolerance. */
    CONVERGED,
    /** For many iterations, all its offspring had the same fitness, or none had a valid one. */
    FLAT_FITNESS,
    /** Its steps are too small to change its incumbent. */
    NO_EFFECT
}
