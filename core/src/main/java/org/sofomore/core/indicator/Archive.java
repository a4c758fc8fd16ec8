package org.sofomore.core.indicator;

import java.util.List;

/**
 * All non-dominated points that were ever offered, each with a value of the caller's, and their hypervolume.
 *
 * <pre>{@code
 * Archive<String> archive = Archive.of(new double[] {4, 4});
 * archive.add(new double[] {1, 3}, "first");
 * archive.add(new double[] {3, 1}, "second");
 * archive.hypervolume(); // 5
 * }</pre>
 *
 * <p>In two objectives an insertion takes O(log n) amortised time and updates the hypervolume. In more it searches a
 * tree, and the hypervolume is computed when it is asked for. Points beyond the reference point are kept like any
 * other.
 *
 * @param <T> what is stored with a point
 */
public abstract class Archive<T> {
    final double[] reference;

    Archive(double[] reference) {
        this.reference = Points.checkedReference(reference);
    }

    /** Creates an empty archive whose hypervolume is taken at the given reference point. */
    public static <T> Archive<T> of(double[] reference) {
        return reference.length == 2 ? new StaircaseArchive<>(reference) : new TreeArchive<>(reference);
    }

    /** Keeps the point unless a kept one is at least as good in every objective, and tells whether it did. */
    public final boolean add(double[] point, T value) {
        Points.check(point, reference.length);
        return insert(point, value);
    }

    abstract boolean insert(double[] point, T value);

    /** Returns the number of points kept. */
    public abstract int size();

    /** Returns the hypervolume of the points kept. */
    public abstract double hypervolume();

    /** Returns the values of the points kept: in two objectives from left to right, otherwise oldest first. */
    public abstract List<T> values();
}
