package pecan.userplane.forwarding;

/** Goes off once, when the meters that share it have counted so many more bytes. */
final class Alarm {
    private final Runnable ring;
    private long bytesLeft;

    Alarm(long bytes, Runnable ring) {
        this.ring = ring;
        bytesLeft = bytes;
    }

    void count(int length) {
        bytesLeft -= length;
        if (bytesLeft <= 0) {
            bytesLeft = Long.MAX_VALUE;
            ring.run();
        }
    }
}
