package org.sofomore.core.internal.loop;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import org.sofomore.core.internal.space.Coordinates;

/**
 * The variables to evaluate next. Each read of a row gives a new array, which the reader may keep or change.
 *
 * <p>Offspring stay in the kernels' coordinates until they are read. Most are read once, so this spares a copy of each.
 */
public final class Batch extends AbstractList<double[]> {
    private final Coordinates coordinates;
    private final List<double[]> rows;

    // The offspring are the rows in this range.
    private int firstOffspring;
    private int offspring;

    public Batch(Coordinates coordinates, int expectedSize) {
        this.coordinates = coordinates;
        rows = new ArrayList<>(expectedSize);
    }

    /** Adds a row in the problem's variables. */
    @Override
    public boolean add(double[] variables) {
        return rows.add(variables);
    }

    /** Adds a row in the kernels' coordinates. Nothing else may come between the offspring of one batch. */
    void addOffspring(double[] point) {
        firstOffspring = rows.size() - offspring++;
        rows.add(point);
    }

    @Override
    public double[] get(int row) {
        boolean isOffspring = row >= firstOffspring && row < firstOffspring + offspring;
        return isOffspring ? coordinates.decode(rows.get(row)) : rows.get(row).clone();
    }

    @Override
    public int size() {
        return rows.size();
    }
}
