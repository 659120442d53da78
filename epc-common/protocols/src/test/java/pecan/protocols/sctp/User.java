package pecan.protocols.sctp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import pecan.protocols.octets.Octets;

/** A listener that remembers what it is told. */
class User implements SctpListener {
    record Message(int stream, int ppid, Octets octets) {}

    final List<Object> events = new ArrayList<>();
    final List<Message> messages = new ArrayList<>();
    SctpAssociation association;

    @Override
    public void up(SctpAssociation association) {
        this.association = association;
        events.add("up");
    }

    @Override
    public void message(SctpAssociation association, int stream, int ppid, Octets message) {
        messages.add(new Message(stream, ppid, message));
    }

    @Override
    public void down(SctpAssociation association, DownReason reason) {
        events.add(reason);
    }

    void send(Message message) {
        assertThat(association.send(message.stream(), message.ppid(), message.octets()))
                .isTrue();
    }
}
