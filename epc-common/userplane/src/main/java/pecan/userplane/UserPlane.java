package pecan.userplane;

import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.octets.Octets;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.virtual.VirtualEnvironment;
import pecan.runtime.world.Environment;
import pecan.userplane.counters.Snapshot;
import pecan.userplane.counters.Totals;
import pecan.userplane.counters.TunnelCounters;
import pecan.userplane.forwarding.Forwarder;
import pecan.userplane.forwarding.HoldLimits;
import pecan.userplane.forwarding.Pdn;
import pecan.userplane.forwarding.PdnEvents;
import pecan.userplane.forwarding.Sgi;
import pecan.userplane.worker.LiveWorker;
import pecan.userplane.worker.VirtualWorker;
import pecan.userplane.worker.Worker;

/**
 * A gateway's forwarding engine. Call it on the node's thread. Changes apply in the order of the calls, even if their
 * steps are cancelled, and each step ends on the node's thread once its change is in force. A step fails if it names a
 * tunnel that does not exist, or adds one that does.
 */
public final class UserPlane implements AutoCloseable {
    private final Environment env;
    private final PathManagement paths;
    private final Worker worker;
    private final String sgiDescription;
    private boolean closed;

    private UserPlane(
            Environment env, PacketIo io, Ipv4Address address, @Nullable Sgi sgi, HoldLimits limits, Events events) {
        this.env = env;
        paths = new PathManagement(env, address, events, this::sendSignalling);
        Worker.Assembly assembly = (gtpu, link) -> new Forwarder(env, paths, limits, gtpu, link);
        worker = io == PacketIo.VIRTUAL || env instanceof VirtualEnvironment
                ? new VirtualWorker(env, address, sgi, assembly)
                : new LiveWorker(env, io.openPorts(), address, sgi, assembly);
        sgiDescription = switch (sgi) {
            case null -> "";
            case Sgi.Udp _ -> ", SGi by GRE-in-UDP";
            case Sgi.Tun tun -> ", SGi on TUN device " + tun.device();
        };
    }

    /** Binds GTP-U, and SGi if the node has one; or throws {@link UnavailableException}. */
    public static UserPlane open(Environment env, PacketIo io, Ipv4Address address, @Nullable Sgi sgi, Events events) {
        return open(env, io, address, sgi, HoldLimits.DEFAULT, events);
    }

    public static UserPlane open(
            Environment env, PacketIo io, Ipv4Address address, @Nullable Sgi sgi, HoldLimits limits, Events events) {
        return new UserPlane(env, io, address, sgi, limits, events);
    }

    /** The port and the offloads that are in use. */
    public String description() {
        return worker.description() + sgiDescription;
    }

    /** Passes on what arrives for a TEID, extension headers and End Markers too. Without a next hop it is held. */
    public Step<Void> addRelay(Teid local, @Nullable TunnelEndpoint next) {
        return change(forwarder -> forwarder.addRelay(local, next));
    }

    /**
     * Joins a PDN connection's default bearer to SGi. It takes the addresses over from any earlier one, and passes
     * nothing until it has rules.
     */
    public Step<Void> addAnchor(Teid local, UeAddress ue, TunnelEndpoint downlink, PdnEvents events) {
        return change(forwarder -> forwarder.addAnchor(local, ue, downlink, events));
    }

    /** Adds another bearer to the connection. No rule may use it before it has been given a downlink. */
    public Step<Void> addDedicated(Teid local, Teid defaultBearer) {
        return change(forwarder -> forwarder.addDedicated(local, defaultBearer));
    }

    /** Changes an anchor's connection. The change runs on the worker's thread, so it must use only immutable values. */
    public Step<Void> changePdn(Teid local, Consumer<Pdn> change) {
        return change(forwarder -> change.accept(forwarder.pdn(local)));
    }

    /** Sends a packet of the gateway's own down an anchor. */
    public Step<Void> say(Teid local, Octets packet) {
        return change(forwarder -> forwarder.say(local, packet));
    }

    /** Changes a relay's next hop or an anchor's downlink. What was held goes first; with null, a relay holds. */
    public Step<Void> redirect(Teid local, @Nullable TunnelEndpoint next) {
        return redirect(local, next, false);
    }

    /** The same, and can close the old path with an End Marker, if there was one and it differs from the new. */
    public Step<Void> redirect(Teid local, @Nullable TunnelEndpoint next, boolean endMarker) {
        return change(forwarder -> forwarder.redirect(local, next, endMarker));
    }

    /** Sets the DSCP of the tunnel's outgoing datagrams. */
    public Step<Void> mark(Teid local, int dscp) {
        return change(forwarder -> forwarder.mark(local, dscp));
    }

    /** Runs a task on the node's thread once the tunnel has forwarded so many bytes in all. It replaces any earlier one. */
    public Step<Void> whenForwarded(Teid local, long bytes, Runnable then) {
        return change(forwarder -> forwarder.whenForwarded(local, bytes, then));
    }

    public Step<Void> discardHeld(Teid local) {
        return change(forwarder -> forwarder.discardHeld(local));
    }

    /** Discards what the tunnel holds, and gives its final counts. */
    public Step<TunnelCounters> remove(Teid local) {
        return ask(forwarder -> forwarder.remove(local));
    }

    /** Forwarding waits while every tunnel is read, so prefer {@link #totals} for what is asked often. */
    public Step<Snapshot> counters() {
        return ask(Forwarder::snapshot);
    }

    public Step<TunnelCounters> counters(Teid local) {
        return ask(forwarder -> forwarder.counters(local));
    }

    /** Its cost does not grow with the number of tunnels. */
    public Step<Totals> totals() {
        return ask(Forwarder::totals);
    }

    /** Sends one Echo Request, and succeeds when its response comes. The caller adds the timer, and may cancel. */
    public Step<Void> echo(Ipv4Address peer) {
        return paths.echo(peer);
    }

    /** Releases the ports. Another thread may call it once the node's thread has stopped. */
    @Override
    public void close() {
        if (!closed) {
            closed = true;
            worker.close();
        }
    }

    private void sendSignalling(Endpoint to, Octets message) {
        if (!closed) {
            worker.submit(forwarder -> {
                forwarder.sendSignalling(to, message);
                forwarder.flush();
            });
        }
    }

    private Step<Void> change(Consumer<Forwarder> change) {
        return ask(forwarder -> {
            change.accept(forwarder);
            return null;
        });
    }

    private <T> Step<T> ask(Function<Forwarder, @Nullable T> question) {
        if (closed) {
            return Step.failed(new Failure("the user plane is closed"));
        }
        Step<T> step = new Step<>();
        // The task runs on the worker's thread, and only carries the step back.
        worker.submit(forwarder -> {
            try {
                T answer = question.apply(forwarder);
                forwarder.flush();
                env.execute(() -> step.succeed(answer));
            } catch (Failure failure) {
                env.execute(() -> step.fail(failure));
            }
        });
        return step;
    }
}
