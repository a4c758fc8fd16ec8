package org.sofomore.core.internal.loop;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import org.sofomore.core.internal.space.Coordinates;

/**
 * The variables to evaluate next. Each read of a row gives a new array, which the reader may keep or change.
 *
 * <p>Offspring stay in the kernels' coordinates until they are read. That spares a copy of each one that is not kept.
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

    /** Adds a row in the kernels' coordinates. */
    void addOffspring(double[] point) {
        if (offspring == 0) {
            firstOffspring = rows.size();
        } else if (rows.size() != firstOffspring + offspring) {
            throw new IllegalStateException("The offspring of a batch must follow each other");
        }
        offspring++;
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
