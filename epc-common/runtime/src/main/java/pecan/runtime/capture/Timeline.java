package pecan.runtime.capture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;

/** Puts what several taps report, each at its own pace, into time order. Any thread may add to it. */
public final class Timeline implements Recorder {
    private final Recorder ordered;
    private final List<Frame> frames = new ArrayList<>();
    private final List<Signal> signals = new ArrayList<>();

    public Timeline(Recorder ordered) {
        this.ordered = ordered;
    }

    @Override
    public synchronized void add(Frame frame) {
        frames.add(frame);
    }

    @Override
    public synchronized void add(Signal signal) {
        signals.add(signal);
    }

    /** Passes on everything up to a time by which every tap has reported. One thread calls it. */
    public void advance(long time) {
        take(frames, Frame::time, time).forEach(ordered::add);
        take(signals, Signal::time, time).forEach(ordered::add);
    }

    private synchronized <T> List<T> take(List<T> waiting, ToLongFunction<T> timeOf, long time) {
        waiting.sort(Comparator.comparingLong(timeOf));
        List<T> due = waiting.stream()
                .takeWhile(item -> timeOf.applyAsLong(item) <= time)
                .toList();
        waiting.subList(0, due.size()).clear();
        return due;
    }
}
