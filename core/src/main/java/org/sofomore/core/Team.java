package org.sofomore.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The kernels of a run: creates and removes them, and knows whose mean has yet to be evaluated. */
final class Team {
    /** The samples of a split kernel reach this share of the way back to its parent, divided by √n. */
    private static final double SPLIT_STEP = 0.3;

    final List<Member> members = new ArrayList<>();
    final List<Member> awaitingMean = new ArrayList<>();
    final Fitness fitness;
    private final Settings settings;
    private int created;
    private int toGrow;

    Team(Settings settings) {
        this.settings = settings;
        toGrow = settings.kernels - settings.firstKernels;
        fitness = new Fitness(settings, members);
    }

    /** How many kernels the run has had. */
    int created() {
        return created;
    }

    /** Whether the run started with fewer than p kernels and has not got there yet. */
    boolean isGrowing() {
        return toGrow > 0;
    }

    int intendedSize() {
        return members.size() + toGrow;
    }

    void grown() {
        toGrow--;
    }

    Member add(double[] mean, int lambda) {
        return enlist(create(created, mean, lambda), created, lambda);
    }

    private Kernel create(int lineage, double[] mean, int lambda) {
        return settings.kernelFactory.create(lineage, settings.coordinates.start(mean, settings.sigma, lambda));
    }

    /** Adds a kernel half-way between a placed member and the neighbour with which it leaves the largest gap. */
    Member split(Member parent) {
        double[] own = variables(parent);
        double[] other = variables(Gaps.widestNeighbour(parent, members, fitness));
        double[] middle = new double[own.length];
        Arrays.setAll(middle, j -> own[j] + (other[j] - own[j]) / 2);
        double[] mean = settings.coordinates.encode(middle);
        if (!(parent.kernel instanceof CmaEs shape)) {
            return add(mean, parent.lambda);
        }
        double distance = shape.length(Vectors.difference(mean, settings.coordinates.encode(own)));
        double sigma = distance > 0 ? SPLIT_STEP * distance / mean.length : 0.1 * settings.sigma;
        KernelStart start = settings.coordinates.start(
                mean, Math.min(Math.max(sigma, shape.sigma()), Coordinates.UNLIMITED), parent.lambda);
        Member child = enlist(shape.branch(start), parent.lineage, parent.lambda);
        if (child.surrogate != null && parent.surrogate != null) {
            child.surrogate.inherit(parent.surrogate);
        }
        return child;
    }

    /** The member with the largest hypervolume contribution among those eligible, if any contributes. */
    Optional<Member> bestContributor(Predicate<Member> eligible) {
        Member best = null;
        double largest = 0;
        for (Member member : members) {
            double contribution = eligible.test(member) ? fitness.standing(member) : 0;
            if (contribution > largest) {
                largest = contribution;
                best = member;
            }
        }
        return Optional.ofNullable(best);
    }

    private static double[] variables(Member member) {
        return member.incumbent().orElseThrow().variables;
    }

    private Member enlist(Kernel kernel, int lineage, int lambda) {
        Member member = new Member(settings, created++, lineage, lambda, kernel);
        members.add(member);
        awaitingMean.add(member);
        fitness.invalidate();
        return member;
    }

    void remove(Member member) {
        members.remove(member);
        awaitingMean.remove(member);
        fitness.invalidate();
    }

    List<Member> running() {
        List<Member> running = new ArrayList<>(members.size());
        for (Member member : members) {
            if (member.stop == null) {
                running.add(member);
            }
        }
        return running;
    }

    /** The members in rising order of their own fitness. */
    List<Member> ranked() {
        Map<Member, Double> standings = members.stream().collect(Collectors.toMap(member -> member, fitness::standing));
        return members.stream().sorted(Comparator.comparing(standings::get)).toList();
    }

    List<Member> free() {
        return members.stream().filter(Member::isFree).toList();
    }

    List<Evaluation> incumbents() {
        return members.stream().flatMap(member -> member.incumbent().stream()).toList();
    }

    void transfer(State state) {
        created = state.of(created);
        toGrow = state.of(toGrow);
        state.list(members, known -> {
            int number = state.of(known == null ? 0 : known.number);
            int lineage = state.of(known == null ? 0 : known.lineage);
            int lambda = state.of(known == null ? 0 : known.lambda);
            double[] anywhere = new double[settings.coordinates.dimension()];
            Member member = known != null
                    ? known
                    : new Member(settings, number, lineage, lambda, create(lineage, anywhere, lambda));
            member.transfer(state);
            return member;
        });
        transferSelection(state, awaitingMean);
        fitness.reference.transfer(state);
        fitness.invalidate();
    }

    /** Transfers a list of members by their numbers. */
    void transferSelection(State state, List<Member> selection) {
        Map<Integer, Member> byNumber = members.stream().collect(Collectors.toMap(Member::number, member -> member));
        state.list(
                selection, known -> Objects.requireNonNull(byNumber.get(state.of(known == null ? 0 : known.number))));
    }
}
