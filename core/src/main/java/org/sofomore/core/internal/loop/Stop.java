package org.sofomore.core.internal.loop;

/** Why a kernel stopped. The names are those of the public {@code StopReason}; the order is in checkpoints. */
public enum Stop {
    CONVERGED,
    FLAT_FITNESS,
    NO_EFFECT
}
