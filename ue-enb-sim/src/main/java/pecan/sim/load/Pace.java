package pecan.sim.load;

/** When packets are due. Times are nanoseconds from the start of a trial. */
sealed interface Pace {
    long NOT_YET = Long.MAX_VALUE;

    /** When the next packet is due, or {@link #NOT_YET} if that depends on an arrival. */
    long due(long sent, long inFlight, long now);

    /** A closed loop: each arrival lets another packet go, so no queue ever holds more than the window. */
    record Window(int packets) implements Pace {
        /** Enough for full batches at every hop. More would only lengthen the queues. */
        private static final int WIDEST = 1024;

        private static final int NARROWEST = 8;
        /** About what the kernel charges a socket for a datagram, beyond its length. */
        private static final int OVERHEAD_BYTES = 1024;

        /** The widest that fits into one socket's buffer, where all of it may come to wait. */
        static Window fitting(int socketBufferBytes, int packetBytes) {
            return new Window(Math.clamp(socketBufferBytes / (packetBytes + OVERHEAD_BYTES), NARROWEST, WIDEST));
        }

        Window halved() {
            return new Window(Math.max(NARROWEST, packets / 2));
        }

        @Override
        public long due(long sent, long inFlight, long now) {
            return inFlight < packets ? now : NOT_YET;
        }
    }

    /** An open loop: the timetable holds whatever happens, so a stall shows in every packet that it delays. */
    record FixedRate(long perSecond) implements Pace {
        private static final long SECOND = 1_000_000_000;

        @Override
        public long due(long sent, long inFlight, long now) {
            return sent / perSecond * SECOND + sent % perSecond * SECOND / perSecond;
        }
    }
}
