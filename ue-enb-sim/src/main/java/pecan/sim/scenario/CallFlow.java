package pecan.sim.scenario;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.capture.Signal;

/** The signalling messages of a run, in time order, with names in place of addresses. */
public final class CallFlow {
    private final Map<String, String> names = new HashMap<>();
    private final List<Signal> signals = new ArrayList<>();
    private long completeUpTo;

    public CallFlow(Map<Ipv4Address, String> namesByAddress) {
        namesByAddress.forEach((address, name) -> names.put(address.toString(), name));
    }

    public void add(Signal signal) {
        signals.add(new Signal(
                signal.time(),
                names.getOrDefault(signal.from(), signal.from()),
                names.getOrDefault(signal.to(), signal.to()),
                signal.protocol(),
                signal.names(),
                signal.detail(),
                signal.content()));
    }

    /** Every node has reported all that it sent up to this time. */
    public void completeUpTo(long time) {
        completeUpTo = time;
    }

    public boolean isCompleteUpTo(long time) {
        return completeUpTo >= time;
    }

    public List<Signal> signals() {
        return Collections.unmodifiableList(signals);
    }
}
