package org.sofomore.core.internal.state;

import java.io.ObjectInputFilter;
import java.io.Serializable;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.sofomore.core.State;

/** The bytes behind a {@link State}, with the further kinds of values that the core itself stores. */
public final class Store extends State {
    private static final int MAGIC = 0x536F666F;
    private static final int VERSION = 6;

    private final boolean loading;
    private final int version;
    private ByteBuffer buffer;

    /** Users' objects. They are serialised together, behind the values, which refer to them by position. */
    private List<Serializable> notes = new ArrayList<>();

    private Store(ByteBuffer buffer, boolean loading, int version) {
        this.version = version;
        this.buffer = buffer;
        this.loading = loading;
    }

    /**
     * Returns the checkpoint's bytes, which are big-endian. They hold a mark, the version and the values. The
     * notes and their length follow. A CRC-32 of all that comes last.
     */
    public static byte[] save(Consumer<Store> content) {
        Store state = new Store(ByteBuffer.allocate(1024).putInt(MAGIC).putInt(VERSION), false, VERSION);
        content.accept(state);
        byte[] notes = Notes.write(state.notes);
        state.buffer = ByteBuffer.allocate(state.buffer.position() + notes.length + 2 * Long.BYTES)
                .put(state.buffer.flip())
                .put(notes)
                .putLong(notes.length);
        state.of(checksum(state.buffer.array(), state.buffer.position()));
        return Arrays.copyOf(state.buffer.array(), state.buffer.position());
    }

    public static void load(byte[] saved, @Nullable ObjectInputFilter filter, Consumer<Store> content) {
        ByteBuffer buffer = ByteBuffer.wrap(saved);
        int end = saved.length - Long.BYTES;
        if (end < Long.BYTES || buffer.getInt() != MAGIC || buffer.getLong(end) != checksum(saved, end)) {
            throw new IllegalArgumentException("the saved state is truncated or damaged");
        }
        int version = buffer.getInt();
        if (version < 1 || version > VERSION) {
            throw new IllegalArgumentException(
                    "the saved state has format version " + version + " and needs a newer Sofomore");
        }
        String foreign = "the saved state was made with other kernel types";
        try {
            Store state = new Store(buffer, true, version);
            int values = end - Long.BYTES - (int) buffer.getLong(end - Long.BYTES);
            state.notes = Notes.read(Arrays.copyOfRange(saved, values, end - Long.BYTES), filter);
            buffer.limit(values);
            content.accept(state);
        } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
            throw new IllegalArgumentException(foreign, e);
        }
        if (buffer.hasRemaining()) {
            throw new IllegalArgumentException(foreign);
        }
    }

    public static long checksum(byte[] bytes, int length) {
        CRC32 checksum = new CRC32();
        checksum.update(bytes, 0, length);
        return checksum.getValue();
    }

    @Override
    public long of(long value) {
        if (loading) {
            return buffer.getLong();
        }
        if (buffer.remaining() < Long.BYTES) {
            buffer = ByteBuffer.allocate(2 * buffer.capacity()).put(buffer.flip());
        }
        buffer.putLong(value);
        return value;
    }

    @Override
    public double[] of(double[] values) {
        int length = count(values.length);
        double[] result = loading ? new double[length] : values;
        for (int i = 0; i < length; i++) {
            result[i] = of(result[i]);
        }
        return result;
    }

    public @Nullable Serializable note(@Nullable Serializable note) {
        if (note != null && !loading) {
            notes.add(note);
        }
        int position = of(note == null ? -1 : notes.size() - 1);
        return position < 0 ? null : notes.get(position);
    }

    /** Transfers the rows of a matrix whose shape is known. */
    public void rows(double[][] rows) {
        Arrays.setAll(rows, i -> of(rows[i]));
    }

    /** Transfers a list in place. When loading, the function gets null and builds the element. */
    public <T> void list(List<T> list, Function<@Nullable T, T> element) {
        int size = count(list.size());
        if (loading) {
            list.clear();
        }
        for (int i = 0; i < size; i++) {
            if (loading) {
                list.add(element.apply(null));
            } else {
                list.set(i, element.apply(list.get(i)));
            }
        }
    }

    public void arrays(List<double[]> arrays) {
        list(arrays, known -> of(known == null ? new double[0] : known));
    }

    /** Ends the reading of a checkpoint whose other values are not needed. */
    public void skipRest() {
        buffer.position(buffer.limit());
    }

    /** Refuses a state that was saved with other values than these. */
    public void expect(String what, double... values) {
        if (!Arrays.equals(of(values), values)) {
            throw new IllegalArgumentException("the saved state differs in its " + what);
        }
    }

    public int version() {
        return version;
    }

    public boolean isLoading() {
        return loading;
    }

    private int count(int count) {
        int stored = of(count);
        if (loading && (stored < 0 || stored > buffer.remaining())) {
            throw new BufferUnderflowException();
        }
        return stored;
    }
}
