package pecan.sim.ims;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.sip.Terminal;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.world.Environment;
import pecan.sim.traffic.PdnHost;
import pecan.sim.ue.PdnConnection;
import pecan.sim.ue.Ue;

/** A simulator's phones and its media server. Each is made when it is first needed. */
public final class Telephony {
    private final Environment env;
    private final Deployment core;
    private final PdnHost pdn;
    private final Map<Ue, Phone> phones = new LinkedHashMap<>();
    private final Map<Ue, Terminal> terminals = new HashMap<>();
    private final List<Consumer<Incoming>> listeners = new ArrayList<>();
    private @Nullable MediaServer server;
    private boolean hasMedia = true;

    public Telephony(Environment env, Deployment core, PdnHost pdn) {
        this.env = env;
        this.core = core;
        this.pdn = pdn;
    }

    /** Call it before the UE's phone is first asked for. By default a phone can ask for its bearers. */
    public void setTerminal(Ue ue, Terminal terminal) {
        if (terminal != Terminal.TRANSPORT) {
            terminals.put(ue, terminal);
        }
    }

    public Phone phoneOf(Ue ue) {
        return phones.computeIfAbsent(ue, _ -> new Phone(this, ue, terminals.getOrDefault(ue, Terminal.TRANSPORT)));
    }

    /** Starts the media server, if it does not run yet. */
    public void serveMedia() {
        server = server == null ? new MediaServer(this, pdn) : server;
    }

    /** Shows the listener each call that comes to a phone or the server, before it rings, until the returned action is run. */
    public Runnable onCall(Consumer<Incoming> listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    void announce(Incoming call) {
        List.copyOf(listeners).forEach(listener -> listener.accept(call));
    }

    /** Calls are only signalled from now on. */
    public void sendNoMedia() {
        hasMedia = false;
    }

    /** The Call-IDs that phones have, once for each phone. */
    public List<String> callIds() {
        return phones.values().stream()
                .flatMap(phone -> phone.calls().stream())
                .map(Call::id)
                .toList();
    }

    public Set<String> uris() {
        return phones.values().stream().map(Phone::uri).collect(Collectors.toSet());
    }

    public void stop() {
        phones.values().forEach(Phone::stop);
        if (server != null) {
            server.stop();
        }
    }

    Environment env() {
        return env;
    }

    Deployment core() {
        return core;
    }

    boolean hasMedia() {
        return hasMedia;
    }

    String nameOfPcscf(PdnConnection connection, Endpoint pcscf) {
        return core.networkOf(connection.address())
                .flatMap(network -> core.callServerOf(network.pgw(), network.apn()))
                .map(NodeConfig::name)
                .orElse(pcscf.address().toString());
    }
}
