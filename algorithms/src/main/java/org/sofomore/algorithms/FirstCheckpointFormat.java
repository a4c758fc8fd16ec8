package org.sofomore.algorithms;

import java.io.ObjectInputStream;
import java.io.Serializable;

/** Version 1 of an algorithm's checkpoint, which held neither the evaluated solutions nor an archive. */
final class FirstCheckpointFormat implements Checkpoint.Format {
    @Override
    public Serializable[] readNotes(ObjectInputStream stream, int count) {
        return new Serializable[count];
    }

    @Override
    public boolean readHasArchive(ObjectInputStream stream) {
        return false;
    }
}
