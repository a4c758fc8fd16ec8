package org.sofomore.core;

import java.util.Optional;

/** A look at one kernel of a run, for monitoring. It follows the kernel as the run goes on. */
public interface KernelStatus {
    /** Returns the kernel's number, which is never reused in a run. */
    int number();

    /** Returns the optimiser itself. Do not call its ask or tell. */
    Kernel kernel();

    /** Returns the point that the kernel stands for, once a valid one has been evaluated. */
    Optional<Evaluation> incumbent();

    /** Returns why the kernel has stopped, if it has. */
    Optional<StopReason> stopReason();

    /** Returns the share of its last offspring and incumbent that added hypervolume to the other incumbents. */
    double nonDominatedRatio();
}
