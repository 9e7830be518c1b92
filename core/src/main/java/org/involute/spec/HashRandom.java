package org.involute.spec;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Random;

/** Random bits from SHA-256 in counter mode. Not for use by several threads. */
final class HashRandom extends Random {
    private static final long serialVersionUID = 1;

    private final long key;
    private long counter;
    private byte[] block = new byte[0];
    private int used;

    HashRandom(long key) {
        super(key);
        this.key = key;
    }

    @Override
    protected int next(int bits) {
        if (used == block.length) {
            try {
                block = MessageDigest.getInstance("SHA-256")
                        .digest(ByteBuffer.allocate(2 * Long.BYTES)
                                .putLong(key)
                                .putLong(counter++)
                                .array());
            } catch (NoSuchAlgorithmException e) {
                throw new IllegalStateException("every Java platform has SHA-256", e);
            }
            used = 0;
        }
        used += Integer.BYTES;
        return ByteBuffer.wrap(block).getInt(used - Integer.BYTES) >>> (Integer.SIZE - bits);
    }
}
