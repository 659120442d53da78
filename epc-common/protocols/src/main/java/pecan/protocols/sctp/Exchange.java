package pecan.protocols.sctp;

import java.util.List;

/** Control chunks that are sent until they are answered: the timers T1-init, T1-cookie and T2-shutdown. */
final class Exchange {
    private final Route route;
    private final Alarm timer;
    private List<Chunk> chunks = List.of();

    Exchange(SctpHost host, Route route) {
        this.route = route;
        this.timer = new Alarm(host, this::timeOut);
    }

    void begin(Chunk... request) {
        chunks = List.of(request);
        repeat();
    }

    void repeat() {
        chunks.forEach(route::add);
        route.flush();
        timer.restart(route.rto());
    }

    void end() {
        timer.stop();
    }

    private void timeOut() {
        if (route.survivesTimeout()) {
            repeat();
        }
    }
}
