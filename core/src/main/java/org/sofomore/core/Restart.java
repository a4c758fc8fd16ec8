package org.sofomore.core;

/** What happens when a kernel stops. With a restart, its incumbent stays in the front until it is dominated. */
public enum Restart {
    /** Nothing. The kernel resumes if its neighbours move, and the run ends when all have stopped. */
    NONE,
    /** A new kernel starts at a random point, with more offspring as restarts accumulate: for multimodal problems. */
    RANDOM,
    /** A new kernel splits off the incumbent that contributes most: for a denser front. */
    SPLIT
}
