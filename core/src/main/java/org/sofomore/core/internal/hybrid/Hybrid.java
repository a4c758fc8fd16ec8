package org.sofomore.core.internal.hybrid;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.sofomore.core.internal.como.Search;
import org.sofomore.core.internal.front.Findings;
import org.sofomore.core.internal.front.Selection;
import org.sofomore.core.internal.loop.Batch;
import org.sofomore.core.internal.loop.Member;
import org.sofomore.core.internal.loop.Outcomes;
import org.sofomore.core.internal.loop.Team;
import org.sofomore.core.internal.math.Generator;
import org.sofomore.core.internal.placement.Placement;
import org.sofomore.core.internal.space.Point;
import org.sofomore.core.internal.state.Store;

/**
 * Hybrid-COMO-CMA-ES: a {@link Portfolio} of {@link Searcher}s. It gives a point whenever it is asked, and takes in any
 * evaluated point at any time.
 */
public final class Hybrid implements Search {
    /** The searchers, by the names under which they can be left out. */
    public static final List<String> SEARCHERS = Role.names();

    // No searcher waits for ever. A point is given up when so many later ones have come back,
    // plus so many times the usual delay. It still counts if it comes after all.
    private static final int LATE = 200;
    private static final int LATE_PER_DELAY = 50;

    /** The usual delay is a mean of about so many points. */
    private static final int DELAYS = 20;

    private final Commons commons;
    private final Kernels kernels;
    private final Portfolio portfolio;
    private final int width;

    /** The user's points, which come before all others. */
    private final Deque<double[]> wanted;

    /** What is being evaluated, oldest first. */
    private final Deque<Ticket> out = new ArrayDeque<>();

    private long asked;

    /** How many points are usually asked for while one is being evaluated. */
    private double delay;

    private record Ticket(long number, double[] variables, double[] memo) {}

    /**
     * What the user has chosen.
     *
     * @param width batches hold a multiple of so many points
     * @param without the names of the searchers that are left out
     * @param violation how far constraint values are from feasible
     */
    public record Choices(
            List<double[]> starts,
            int width,
            Set<String> without,
            boolean costly,
            ToDoubleFunction<double[]> violation) {}

    /** The free findings are a second record of the run, in which every point counts as feasible. */
    public Hybrid(Team team, Placement.Rules rules, Findings findings, Findings free, Choices choices) {
        width = choices.width;

        wanted = new ArrayDeque<>(choices.starts);
        commons = new Commons(team.plan, findings, new Generator(team.random.nextLong()));
        kernels = new Kernels(commons, team, rules);
        portfolio =
                Role.portfolio(commons, new Commons(team.plan, free, commons.random()), kernels, choices, out::size);
    }

    /** One more point to evaluate. */
    public double[] next() {

        if (!wanted.isEmpty()) {
            return wanted.removeFirst();
        }
        Proposal proposal = portfolio.propose();
        out.addLast(new Ticket(asked++, proposal.variables(), proposal.memo()));
        return proposal.variables();
    }

    /** Takes in a point, asked for or not. */
    public void take(Point point) {
        for (Iterator<Ticket> tickets = out.iterator(); tickets.hasNext(); ) {
            Ticket ticket = tickets.next();
            if (Arrays.equals(ticket.variables, point.variables)) {
                tickets.remove();
                portfolio.take(point, ticket.memo);
                giveUpBefore(ticket.number);
                return;
            }
        }
        portfolio.take(point, new double[0]);
    }

    private void giveUpBefore(long number) {
        delay += (asked - number - delay) / DELAYS;
        while (!out.isEmpty() && number - out.getFirst().number > LATE + LATE_PER_DELAY * delay) {
            Ticket lost = out.removeFirst();
            portfolio.giveUp(Point.failed(lost.variables, commons.plan().objectives()), lost.memo);
        }
    }

    @Override
    public Batch ask() {
        Batch batch = new Batch(commons.plan().coordinates(), width);
        while (batch.isEmpty() || !wanted.isEmpty() || batch.size() % width != 0) {
            batch.add(next());
        }
        return batch;
    }

    @Override
    public void tell(Outcomes outcomes) {
        for (int row = 0; row < outcomes.size(); row++) {
            take(outcomes.evaluation(row));
        }
    }

    @Override
    public boolean isStopped() {
        return false;
    }

    /**
     * The incumbents are placed to more digits than the pool's other points. The pool may have dropped them, so they
     * are offered too.
     */
    @Override
    public List<Point> front() {
        int size = commons.plan().kernels();
        return findings()
                .completed(
                        Selection.best(commons.pool().points(), kernels.team.incumbents(), size, commons.frame()),
                        size);
    }

    @Override
    public Findings findings() {
        return commons.findings();
    }

    @Override
    public List<Member> members() {
        return kernels.team.members();
    }

    @Override
    public Placement placement() {
        kernels.dropBatch();
        return kernels.placement;
    }

    @Override
    public void suggest(double[] variables) {
        wanted.addLast(variables);
    }

    @Override
    public void transfer(Store state) {
        List<double[]> waiting = new ArrayList<>(wanted);
        if (state.version() == 2) {
            SecondVersion.read(state, commons, kernels, waiting);
            portfolio.catchUp();
        } else {
            state.arrays(waiting);
            commons.random().transfer(state);
            asked = state.of(asked);
            delay = state.of(delay);
            List<Ticket> tickets = new ArrayList<>(out);
            state.list(tickets, saved -> {
                Ticket ticket = saved == null ? new Ticket(0, new double[0], new double[0]) : saved;
                return new Ticket(state.of(ticket.number), state.of(ticket.variables), state.of(ticket.memo));
            });
            out.clear();
            out.addAll(tickets);
            portfolio.transfer(state);
        }
        wanted.clear();
        wanted.addAll(waiting);
    }
}
