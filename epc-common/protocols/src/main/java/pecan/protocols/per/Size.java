package pecan.protocols.per;

import pecan.protocols.octets.MalformedException;

/** A SIZE constraint, which decides how a length is written (X.691 §11.9). */
public final class Size {
    public static final Size ANY = new Size(0, Integer.MAX_VALUE, false);

    private static final int BLOCK = 16_384;
    private static final int LONGEST_FRAGMENT = 4 * BLOCK;

    private final int least;
    private final int most;
    private final boolean extensible;

    private Size(int least, int most, boolean extensible) {
        this.least = least;
        this.most = most;
        this.extensible = extensible;
    }

    public static Size size(int exactly) {
        return size(exactly, exactly);
    }

    public static Size size(int least, int most) {
        return new Size(least, most, false);
    }

    public Size extensible() {
        return new Size(least, most, true);
    }

    /** Writes or reads a run of a value's units (bits, octets, characters or items): all of them, or one fragment. */
    interface Run {
        void transfer(int from, int to);
    }

    /** Whether a string of such units starts on an octet: all do but those fixed at two octets or less (§16, §17). */
    boolean aligns(int bitsInUnit) {
        return least != most || (long) most * bitsInUnit > 16;
    }

    void write(PerWriter out, int count, boolean aligned, Run run) {
        boolean inRoot = count >= least && count <= most;
        if (extensible) {
            out.bit(!inRoot);
        } else if (!inRoot) {
            throw new IllegalArgumentException(outside(count));
        }
        if (inRoot && most < LONGEST_FRAGMENT) {
            out.constrained(least, most, count);
            if (aligned && count > 0) {
                out.align();
            }
            run.transfer(0, count);
        } else {
            writeFragments(out, count, run);
        }
    }

    /** Gives the number of units that were read. */
    int read(PerReader in, boolean aligned, Run run) {
        if (extensible && in.bit()) {
            return readFragments(in, run);
        }
        if (most >= LONGEST_FRAGMENT) {
            int count = readFragments(in, run);
            if (count < least || count > most) {
                throw new MalformedException(outside(count));
            }
            return count;
        }
        int count = (int) in.constrained(least, most);
        if (aligned && count > 0) {
            in.align();
        }
        run.transfer(0, count);
        return count;
    }

    /** Fragments of one to four blocks, and then the remainder, even if that is empty (§11.9.3.8). */
    private static void writeFragments(PerWriter out, int count, Run run) {
        int done = 0;
        while (count - done >= BLOCK) {
            int blocks = Math.min(count - done, LONGEST_FRAGMENT) / BLOCK;
            out.align();
            out.bits(8, 0xc0 | blocks);
            run.transfer(done, done + blocks * BLOCK);
            done += blocks * BLOCK;
        }
        out.align();
        if (count - done < 0x80) {
            out.bits(8, count - done);
        } else {
            out.bits(16, 0x8000 | (count - done));
        }
        run.transfer(done, count);
    }

    private static int readFragments(PerReader in, Run run) {
        int done = 0;
        int count;
        do {
            in.align();
            count = readLength(in);
            run.transfer(done, done + count);
            done += count;
        } while (count >= BLOCK);
        return done;
    }

    private static int readLength(PerReader in) {
        if (!in.bit()) {
            return (int) in.bits(7);
        }
        if (!in.bit()) {
            return (int) in.bits(14);
        }
        int count = (int) in.bits(6) * BLOCK;
        if (count == 0 || count > LONGEST_FRAGMENT) {
            throw new MalformedException("a fragment claims " + count / BLOCK + " blocks of 16K");
        }
        return count;
    }

    private String outside(int count) {
        return "a size of " + count + " is outside " + least + ".." + most;
    }
}
