package pecan.junit;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import pecan.runtime.capture.Signal;
import pecan.runtime.document.Names;

/** One signalling message of a call flow. Two are equal if the call flow says the same of them. */
public final class Message {
    private final Signal signal;

    Message(Signal signal) {
        this.signal = signal;
    }

    /** Its name in scenarios, such as {@code CreateSessionRequest}. */
    public String name() {
        return signal.names().getFirst();
    }

    /** As it may stand before a name in scenarios, such as {@code nas}, {@code s1ap} or {@code gtpc}. */
    public String protocol() {
        return Names.of(signal.protocol());
    }

    /** A node's name, an eNB's such as {@code enb1}, or {@code ue} for any UE. */
    public String from() {
        return signal.from();
    }

    /** Its receiver, named likewise. */
    public String to() {
        return signal.to();
    }

    /** When it was sent, in virtual time. */
    public Instant time() {
        return Instant.EPOCH.plusNanos(signal.time());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Message that && signal.equals(that.signal);
    }

    @Override
    public int hashCode() {
        return signal.hashCode();
    }

    @Override
    public String toString() {
        return from() + " to " + to() + ": " + signal.label();
    }
}
