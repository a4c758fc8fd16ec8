package org.sofomore.core;

import java.util.Optional;
import org.sofomore.core.internal.loop.Member;

/** A member of the loop, as users see it. */
record MemberStatus(Member member) implements KernelStatus {
    @Override
    public int number() {
        return member.number;
    }

    @Override
    public Kernel kernel() {
        return ForeignKernel.outward(member.kernel);
    }

    @Override
    public Optional<Evaluation> incumbent() {
        return member.incumbent().map(Evaluation::new);
    }

    @Override
    public Optional<StopReason> stopReason() {
        return member.stop();
    }

    @Override
    public double nonDominatedRatio() {
        return member.progress.nonDominatedRatio();
    }
}
