package org.sofomore.core.internal.loop;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.sofomore.core.internal.kernel.Optimiser;
import org.sofomore.core.internal.math.Generator;
import org.sofomore.core.internal.space.Point;
import org.sofomore.core.internal.state.Store;

/** The state of a run: its kernels, their fitness, its generator and its count of evaluations. */
public final class Team {
    public final Plan plan;
    public final Generator random;
    public final List<Member> members = new ArrayList<>();
    public final Fitness fitness;
    final List<Member> awaitingMean = new ArrayList<>();
    long evaluations;
    private List<Part> parts = List.of();
    private int created;

    public Team(Plan plan, long seed) {
        this.plan = plan;
        random = new Generator(seed);
        fitness = new Fitness(plan, members);
    }

    void takeAdvisorsFrom(List<Part> all) {
        parts = all;
    }

    public long evaluations() {
        return evaluations;
    }

    /** How many kernels the run has had. */
    public int created() {
        return created;
    }

    public Member add(double[] mean, int lambda) {
        return add(mean, plan.sigma(), lambda);
    }

    public Member add(double[] mean, double sigma, int lambda) {
        return enlist(create(created, mean, sigma, lambda), created, lambda);
    }

    private Optimiser create(int lineage, double[] mean, double sigma, int lambda) {
        return plan.factory().apply(lineage, plan.coordinates().start(mean, sigma, lambda));
    }

    public Member enlist(Optimiser kernel, int lineage, int lambda) {
        Member member = member(created++, lineage, lambda, kernel);
        members.add(member);
        awaitingMean.add(member);
        fitness.invalidate();
        return member;
    }

    private Member member(int number, int lineage, int lambda, Optimiser kernel) {
        Advisor advisor = parts.stream()
                .flatMap(part -> part.advise(kernel).stream())
                .findFirst()
                .orElse(Advisor.NONE);
        return new Member(plan, number, lineage, lambda, kernel, advisor);
    }

    public void remove(Member member) {
        member.removed = true;
        members.remove(member);
        awaitingMean.remove(member);
        fitness.invalidate();
    }

    /** No incumbent moves before all kernels of the turn are ranked: these are the parallel form's postponed updates. */
    public void iterate(List<Member> turn, Outcomes outcomes, int firstRow) {
        int row = firstRow;
        List<Member> moved = new ArrayList<>(turn.size());
        for (Member member : turn) {
            if (member.tell(outcomes, row, fitness)) {
                moved.add(member);
            }
            row += member.rows();
        }
        for (Member member : moved) {
            if (!member.predictMean(fitness)) {
                awaitingMean.add(member);
            }
        }
    }

    /** Whether no kernel has anything to ask. */
    public boolean isAtRest() {
        if (!awaitingMean.isEmpty()) {
            return false;
        }
        for (Member member : members) {
            if (member.stop == null) {
                return false;
            }
        }
        return true;
    }

    public List<Member> running() {
        List<Member> running = new ArrayList<>(members.size());
        for (Member member : members) {
            if (member.stop == null) {
                running.add(member);
            }
        }
        return running;
    }

    /** The members in rising order of their own fitness. */
    public List<Member> ranked() {
        Map<Member, Double> standings = members.stream().collect(Collectors.toMap(member -> member, fitness::standing));
        return members.stream().sorted(Comparator.comparing(standings::get)).toList();
    }

    public List<Point> incumbents() {
        return members.stream().flatMap(member -> member.incumbent().stream()).toList();
    }

    public void transferCounts(Store state) {
        evaluations = state.of(evaluations);
        random.transfer(state);
        created = state.of(created);
    }

    public void transferMembers(Store state) {
        state.list(members, known -> {
            int number = state.of(known == null ? 0 : known.number);
            int lineage = state.of(known == null ? 0 : known.lineage);
            int lambda = state.of(known == null ? 0 : known.lambda);
            double[] anywhere = new double[plan.coordinates().dimension()];
            Member member = known != null
                    ? known
                    : member(number, lineage, lambda, create(lineage, anywhere, plan.sigma(), lambda));
            member.transfer(state);
            return member;
        });
        transferSelection(state, awaitingMean);
        fitness.invalidate();
    }

    /** Transfers a list of members by their numbers. */
    void transferSelection(Store state, List<Member> selection) {
        Map<Integer, Member> byNumber =
                members.stream().collect(Collectors.toMap(member -> member.number, member -> member));
        state.list(
                selection, known -> Objects.requireNonNull(byNumber.get(state.of(known == null ? 0 : known.number))));
    }
}
