package org.sofomore.core.indicator;

/** A front in three objectives: the non-dominated region as the disjoint columns that {@link Sweep3d} finds. */
final class TiledFront extends Front {
    private static final int WIDTH = 5;

    /** Left, right, bottom, top and height of each column. */
    private final double[] tiles;

    private final Sum volume = new Sum();
    private int length;

    TiledFront(Points points) {
        super(3);
        tiles = new double[WIDTH * (2 * points.size + 1)];
        Sweep3d.tile(points, this::add);
    }

    private void add(double left, double right, double bottom, double top, double height) {
        tiles[length++] = left;
        tiles[length++] = right;
        tiles[length++] = bottom;
        tiles[length++] = top;
        tiles[length++] = height;
    }

    @Override
    double addedVolume(double[] point) {
        double x = point[0];
        double y = point[1];
        double z = point[2];
        volume.clear();
        for (int i = 0; i < length; i += WIDTH) {
            if (z < tiles[i + 4] && x < tiles[i + 1] && y < tiles[i + 3]) {
                volume.add((tiles[i + 1] - Math.max(x, tiles[i]))
                        * (tiles[i + 3] - Math.max(y, tiles[i + 2]))
                        * (tiles[i + 4] - z));
            }
        }
        return volume.value();
    }

    @Override
    double squaredDistance(double[] point, double scale) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < length; i += WIDTH) {
            double squared = excess(point[0], tiles[i + 1], scale)
                    + excess(point[1], tiles[i + 3], scale)
                    + excess(point[2], tiles[i + 4], scale);
            if (squared < least) {
                least = squared;
            }
        }
        return least;
    }
}
