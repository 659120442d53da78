package pecan.userplane;

import static java.util.Objects.requireNonNull;

import java.util.function.BinaryOperator;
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
import pecan.userplane.port.Steering;
import pecan.userplane.worker.LiveWorkers;
import pecan.userplane.worker.VirtualWorker;
import pecan.userplane.worker.Workers;

/**
 * A gateway's forwarding engine. Call it on the node's thread. One worker's changes apply in the order of the calls, even if their
 * steps are cancelled, and each step ends on the node's thread once its change is in force. A step fails if it names a
 * tunnel that does not exist, or adds one that does.
 */
public final class UserPlane implements AutoCloseable {
    private final Environment env;
    private final PathManagement paths;
    private final Workers workers;
    private boolean closed;

    /** @param workers how many threads forward, in a live world */
    public record Settings(PacketIo io, int workers, HoldLimits limits) {}

    private UserPlane(Environment env, Settings settings, Ipv4Address address, @Nullable Sgi sgi, Events events) {
        this.env = env;
        paths = new PathManagement(env, address, events, this::sendSignalling);
        Workers.Assembly assembly = (gtpu, link, siblings) -> new Forwarder(
                env, paths, settings.limits().sharedAmong(siblings.lane().count()), gtpu, link, siblings);
        workers = settings.io() == PacketIo.VIRTUAL || env instanceof VirtualEnvironment
                ? new VirtualWorker(env, address, sgi, assembly)
                : new LiveWorkers(env, settings.io()::openPorts, settings.workers(), address, sgi, assembly);
    }

    /** Binds GTP-U, and SGi if the node has one; or throws {@link UnavailableException}. */
    public static UserPlane open(
            Environment env, Settings settings, Ipv4Address address, @Nullable Sgi sgi, Events events) {
        return new UserPlane(env, settings, address, sgi, events);
    }

    /** The same, with one worker. */
    public static UserPlane open(Environment env, PacketIo io, Ipv4Address address, @Nullable Sgi sgi, Events events) {
        return open(env, new Settings(io, 1, HoldLimits.DEFAULT), address, sgi, events);
    }

    /** The port and the offloads that are in use. */
    public String description() {
        return workers.description();
    }

    public int workers() {
        return workers.count();
    }

    /** The worker that owns a tunnel. All bearers of a PDN connection must have the same one. */
    public int laneOf(Teid local) {
        return Steering.laneOf(local.value(), workers.count());
    }

    /** The worker that a UE's downlink reaches first, and so the best owner of its connection. */
    public int laneOf(UeAddress ue) {
        return Steering.laneOf(
                ue.ipv4() != null ? ue.ipv4().bits() : requireNonNull(ue.ipv6()).high(), workers.count());
    }

    /** Passes on what arrives for a TEID, extension headers and End Markers too. Without a next hop it is held. */
    public Step<Void> addRelay(Teid local, @Nullable TunnelEndpoint next) {
        return change(laneOf(local), forwarder -> forwarder.addRelay(local, next));
    }

    /**
     * Joins a PDN connection's default bearer to SGi. It takes the addresses over from any earlier one, and passes
     * nothing until it has rules.
     */
    public Step<Void> addAnchor(Teid local, UeAddress ue, TunnelEndpoint downlink, PdnEvents events) {
        return change(laneOf(local), forwarder -> forwarder.addAnchor(local, ue, downlink, events));
    }

    /** Adds another bearer to the connection. No rule may use it before it has been given a downlink. */
    public Step<Void> addDedicated(Teid local, Teid defaultBearer) {
        return change(laneOf(local), forwarder -> forwarder.addDedicated(local, defaultBearer));
    }

    /** Changes an anchor's connection. The change runs on the worker's thread, so it must use only immutable values. */
    public Step<Void> changePdn(Teid local, Consumer<Pdn> change) {
        return change(laneOf(local), forwarder -> change.accept(forwarder.pdn(local)));
    }

    /** Sends a packet of the gateway's own down an anchor. */
    public Step<Void> say(Teid local, Octets packet) {
        return change(laneOf(local), forwarder -> forwarder.say(local, packet));
    }

    /** Changes a relay's next hop or an anchor's downlink. What was held goes first; with null, a relay holds. */
    public Step<Void> redirect(Teid local, @Nullable TunnelEndpoint next) {
        return redirect(local, next, false);
    }

    /** The same, and can close the old path with an End Marker, if there was one and it differs from the new. */
    public Step<Void> redirect(Teid local, @Nullable TunnelEndpoint next, boolean endMarker) {
        return change(laneOf(local), forwarder -> forwarder.redirect(local, next, endMarker));
    }

    /** Sets the DSCP of the tunnel's outgoing datagrams. */
    public Step<Void> mark(Teid local, int dscp) {
        return change(laneOf(local), forwarder -> forwarder.mark(local, dscp));
    }

    /** Runs a task on the node's thread once the tunnel has forwarded so many bytes in all. It replaces any earlier one. */
    public Step<Void> whenForwarded(Teid local, long bytes, Runnable then) {
        return change(laneOf(local), forwarder -> forwarder.whenForwarded(local, bytes, then));
    }

    public Step<Void> discardHeld(Teid local) {
        return change(laneOf(local), forwarder -> forwarder.discardHeld(local));
    }

    /** Discards what the tunnel holds, and gives its final counts. */
    public Step<TunnelCounters> remove(Teid local) {
        return ask(laneOf(local), forwarder -> forwarder.remove(local));
    }

    /** Forwarding waits while every tunnel is read, so prefer {@link #totals} for what is asked often. */
    public Step<Snapshot> counters() {
        return askAll(Forwarder::snapshot, Snapshot::plus);
    }

    public Step<TunnelCounters> counters(Teid local) {
        return ask(laneOf(local), forwarder -> forwarder.counters(local));
    }

    /** Its cost does not grow with the number of tunnels. */
    public Step<Totals> totals() {
        return askAll(Forwarder::totals, Totals::plus);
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
            workers.close();
        }
    }

    private void sendSignalling(Endpoint to, Octets message) {
        if (!closed) {
            workers.submit(0, forwarder -> {
                forwarder.sendSignalling(to, message);
                forwarder.flush();
            });
        }
    }

    private Step<Void> change(int lane, Consumer<Forwarder> change) {
        return ask(lane, forwarder -> {
            change.accept(forwarder);
            return null;
        });
    }

    private <T> Step<T> askAll(Function<Forwarder, @Nullable T> question, BinaryOperator<T> sum) {
        Step<T> total = ask(0, question);
        for (int lane = 1; lane < workers.count(); lane++) {
            Step<T> part = ask(lane, question);
            total = total.then(sofar -> part.map(more -> sum.apply(sofar, more)));
        }
        return total;
    }

    private <T> Step<T> ask(int lane, Function<Forwarder, @Nullable T> question) {
        if (closed) {
            return Step.failed(new Failure("the user plane is closed"));
        }
        Step<T> step = new Step<>();
        // The task runs on the worker's thread, and only carries the step back.
        workers.submit(lane, forwarder -> {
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
