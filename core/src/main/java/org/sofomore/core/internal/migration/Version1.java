package org.sofomore.core.internal.migration;

import java.nio.ByteBuffer;
import org.sofomore.core.internal.state.Store;

/** Version 1 of a saved state had no notes behind its values. */
public final class Version1 {
    private Version1() {}

    /** Gives it an empty list of notes. Any other state, and a damaged one, stays as it is. */
    public static byte[] withNotes(byte[] saved) {
        ByteBuffer old = ByteBuffer.wrap(saved);
        int end = saved.length - Long.BYTES;
        if (end < Long.BYTES || old.getInt(Integer.BYTES) != 1 || old.getLong(end) != Store.checksum(saved, end)) {
            return saved;
        }
        ByteBuffer state = ByteBuffer.allocate(saved.length + Long.BYTES)
                .put(saved, 0, end)
                .putLong(0);
        return state.putLong(Store.checksum(state.array(), saved.length)).array();
    }
}
