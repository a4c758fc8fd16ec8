package org.sofomore.core.internal.como;

import java.util.List;
import org.sofomore.core.internal.front.Findings;
import org.sofomore.core.internal.loop.Batch;
import org.sofomore.core.internal.loop.Member;
import org.sofomore.core.internal.loop.Outcomes;
import org.sofomore.core.internal.placement.Placement;
import org.sofomore.core.internal.space.Point;
import org.sofomore.core.internal.state.Store;

/** One of the three algorithms, behind the public ask and tell. */
public interface Search {
    /** The variables to evaluate next; at least one. */
    Batch ask();

    void tell(Outcomes outcomes);

    boolean isStopped();

    List<Point> front();

    Findings findings();

    List<Member> members();

    /** For a user who adds or removes a kernel. */
    Placement placement();

    /** Has variables evaluated with the next batch. */
    void suggest(double[] variables);

    void transfer(Store state);
}
