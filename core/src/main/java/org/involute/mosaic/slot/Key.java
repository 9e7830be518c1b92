package org.involute.mosaic.slot;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A state's key as a value, for maps. */
final class Key {
    final long[] words;

    /** Copies the first words of an array. */
    Key(long[] source, int length) {
        words = Arrays.copyOf(source, length);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Key key && Arrays.equals(words, key.words);
    }

    @Override
    public int hashCode() {
        long hash = 0;
        for (long word : words) {
            hash = Long.rotateLeft((hash + word) * 0x9E3779B97F4A7C15L, 32);
        }
        return (int) hash;
    }
}
