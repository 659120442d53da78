package pecan.protocols.sctp;

import pecan.protocols.sctp.Chunk.Data;

/** The parts of an association that exist once both ends' offers are known. */
record Transfer(Sender sender, Receiver receiver, Heartbeats heartbeats) {
    static Transfer start(SctpHost host, SctpSettings settings, Route route, Offer ours, Offer theirs) {
        Sender sender = new Sender(host, settings, route, ours, theirs);
        Heartbeats heartbeats = new Heartbeats(host, route, settings.heartbeatInterval(), sender::isIdle);
        heartbeats.start();
        return new Transfer(sender, new Receiver(host, route, ours, theirs), heartbeats);
    }

    /** A SACK that is being delayed rides ahead of any new {@link Data}. */
    void transmit() {
        if (sender.hasNewChunkReady()) {
            receiver.addOwedSack();
        }
        sender.transmit();
    }

    void stop() {
        sender.stop();
        receiver.stop();
        heartbeats.stop();
    }
}
