package pecan.userplane.port;

/** Learns what became of a packet that was given to a port, on the port's thread. */
public interface Receipt {
    /** For packets that nobody counts. */
    Receipt NONE = new Receipt() {
        @Override
        public void sent(int amount) {}

        @Override
        public void refused(int amount) {}
    };

    /** The kernel took the packet. The amount is whatever the sender gave with it. */
    void sent(int amount);

    void refused(int amount);
}
