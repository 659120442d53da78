package pecan.sim.load;

/** When packets or procedures are due. Times are nanoseconds from the start of a trial. */
public sealed interface Pace {
    long NOT_YET = Long.MAX_VALUE;

    /** When the next is due, or {@link #NOT_YET} if that depends on an arrival. */
    long due(long sent, long inFlight, long now);

    /** A closed loop: each arrival lets another packet go, so no queue ever holds more than the window. */
    record Window(int width) implements Pace {
        /** Enough for full batches at every hop. More would only lengthen the queues. */
        private static final int WIDEST = 1024;

        private static final int NARROWEST = 8;
        /** About what the kernel charges a socket for a datagram, beyond its length. */
        private static final int OVERHEAD_BYTES = 1024;

        /** The widest that fits into one socket's buffer, where all of it may come to wait. */
        public static Window fitting(int socketBufferBytes, int packetBytes) {
            return new Window(Math.clamp(socketBufferBytes / (packetBytes + OVERHEAD_BYTES), NARROWEST, WIDEST));
        }

        public Window halved() {
            return new Window(Math.max(NARROWEST, width / 2));
        }

        @Override
        public long due(long sent, long inFlight, long now) {
            return inFlight < width ? now : NOT_YET;
        }
    }

    /** An open loop: the timetable holds whatever happens, so a stall shows in every packet that it delays. */
    record FixedRate(long perSecond) implements Pace {
        private static final long SECOND = 1_000_000_000;

        /** How many are due before so many nanoseconds have passed. */
        public long dueWithin(long nanos) {
            return nanos / SECOND * perSecond + Math.ceilDiv(nanos % SECOND * perSecond, SECOND);
        }

        @Override
        public long due(long sent, long inFlight, long now) {
            return sent / perSecond * SECOND + sent % perSecond * SECOND / perSecond;
        }
    }
}
