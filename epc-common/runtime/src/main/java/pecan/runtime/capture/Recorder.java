package pecan.runtime.capture;

/** Takes what a tap sees. Frames may come from a forwarding thread, so it must not block. */
public interface Recorder {
    void add(Frame frame);

    void add(Signal signal);
}
